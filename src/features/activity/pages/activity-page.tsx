import { useMutation } from '@tanstack/react-query';
import { Download, ReceiptText } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useChain } from '#chain/context.ts';
import { HistoryNotice } from '#chain/views/history-view.tsx';
import { belongsTo, type TransactionRecord } from '#client/transactions/records.ts';
import { Button, LinkButton } from '#ui/controls/button.tsx';
import { Pager } from '#ui/controls/pager.tsx';
import { useUrlFilters } from '#ui/controls/use-url-filters.ts';
import { Notice } from '#ui/feedback/notice.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { EmptyState } from '#ui/feedback/states.tsx';
import { Stack } from '#ui/layout/layout.tsx';
import { Page, Section } from '#ui/layout/page.tsx';
import { saveFile } from '#ui/save-file.ts';
import { ConnectPrompt } from '#wallet/connection/connect-prompt.tsx';
import { useAccount } from '#wallet/context.ts';
import { StorageNotice } from '#wallet/records/storage-notice.tsx';
import { useRecords } from '#wallet/records/use-records.ts';
import { EntriesTable } from '../parts/entries-table.tsx';
import { recordEntry } from '../parts/entries.ts';
import { PAGE_SIZE, useActivity } from '../parts/use-activity.ts';

const HEADING = {
  title: 'Activity',
  description: 'What this account has paid and been paid, on any device.',
};
const LOADING = <SkeletonBlock height={14} />;

interface RecordsProps {
  account: string;
  records: TransactionRecord[];
}

function Transactions({ account, records }: RecordsProps): ReactNode {
  const { page, setPage } = useUrlFilters({});
  const { history, entries, lacksNames, ...paging } = useActivity(account, records, page);
  if (!entries) return LOADING;
  const isWhole = history.data !== undefined && !history.data.indexerError;
  return (
    <Stack>
      <HistoryNotice query={history} what="What was signed on other devices" />
      {lacksNames && (
        <Notice tone="neutral">Questions, handles and tokens could not be looked up.</Notice>
      )}
      {entries.length > 0 ? (
        <EntriesTable label="Transactions" entries={entries} />
      ) : (
        <EmptyState
          title={isWhole ? 'No transactions yet' : 'No transactions in this browser'}
          icon={ReceiptText}
          action={<LinkButton to="/markets">Browse pools</LinkButton>}
        >
          What you buy, stake or commit with this account will be listed here.
        </EmptyState>
      )}
      <Pager label="Transactions" page={page} onPage={setPage} {...paging} />
    </Stack>
  );
}

function SetAside({ records }: Pick<RecordsProps, 'records'>): ReactNode {
  const [page, setPage] = useState(1);
  const label = 'Transactions set aside';
  const shown = records.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE);
  return (
    <Section
      title="Set aside"
      description="Made on another network, or on this one before it was reset. They are kept for your records and never sent again."
    >
      <Stack>
        <EntriesTable label={label} entries={shown.map(recordEntry)} />
        <Pager
          label={label}
          page={page}
          pageCount={Math.ceil(records.length / PAGE_SIZE)}
          onPage={setPage}
        />
      </Stack>
    </Section>
  );
}

function AccountActivity({ account }: { account: string }): ReactNode {
  const chain = useChain();
  const all = useRecords(account);
  const exporting = useMutation({
    async mutationFn(records: TransactionRecord[]) {
      const { exportActivity } = await import('../parts/export.ts');
      const { csv, shortfall } = await exportActivity(chain, account, records);
      saveFile('conviction-activity.csv', 'text/csv', csv);
      return shortfall;
    },
  });
  const setAside = all?.filter((record) => !belongsTo(chain, record)) ?? [];
  const exportButton = (
    <Button
      icon={Download}
      busy={exporting.isPending}
      blockedBy={all ? undefined : 'This browser’s records are still loading.'}
      hideReason
      onClick={() => exporting.mutate(all ?? [])}
    >
      Export CSV
    </Button>
  );
  return (
    <Page {...HEADING} actions={exportButton}>
      <StorageNotice />
      {exporting.isError && (
        <Notice tone="danger">
          The export could not be loaded. Reload the page and try again.
        </Notice>
      )}
      {exporting.data && (
        <Notice tone="warning" title="The file is incomplete">
          {exporting.data}
        </Notice>
      )}
      {all ? (
        <Transactions account={account} records={all.filter((each) => belongsTo(chain, each))} />
      ) : (
        LOADING
      )}
      {setAside.length > 0 && <SetAside records={setAside} />}
    </Page>
  );
}

export function ActivityPage(): ReactNode {
  const account = useAccount();
  if (account !== undefined) return <AccountActivity key={account} account={account} />;
  return (
    <Page {...HEADING}>
      <ConnectPrompt title="Connect a wallet to see its transactions" />
    </Page>
  );
}
