import { useMutation } from '@tanstack/react-query';
import { Download, ReceiptText } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useChain } from '#chain/context.ts';
import { belongsTo, type TransactionRecord } from '#client/transactions/records.ts';
import { Button, LinkButton } from '#ui/controls/button.tsx';
import { Pager } from '#ui/controls/pager.tsx';
import { useUrlFilters } from '#ui/controls/use-url-filters.ts';
import { Notice } from '#ui/feedback/notice.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { EmptyState } from '#ui/feedback/states.tsx';
import { Stack } from '#ui/layout/layout.tsx';
import { Page, Section } from '#ui/layout/page.tsx';
import { ConnectPrompt } from '#wallet/connection/connect-prompt.tsx';
import { useAccount } from '#wallet/context.ts';
import { StorageNotice } from '#wallet/records/storage-notice.tsx';
import { useRecords } from '#wallet/records/use-records.ts';
import { RecordsTable } from '../parts/records-table.tsx';

const PAGE_SIZE = 25;
const HEADING = {
  title: 'Activity',
  description: 'The transactions that you signed in this browser, and how each one ended.',
};

async function download(records: TransactionRecord[]): Promise<void> {
  const { toCsv } = await import('../parts/csv.ts');
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([toCsv(records)], { type: 'text/csv' }));
  link.download = 'conviction-activity.csv';
  link.click();
  URL.revokeObjectURL(link.href);
}

interface PagedRecordsProps {
  label: string;
  records: TransactionRecord[];
  page: number;
  onPage: (page: number) => void;
}

function PagedRecords({ label, records, page, onPage }: PagedRecordsProps): ReactNode {
  const pageCount = Math.ceil(records.length / PAGE_SIZE);
  const shown = Math.min(page, pageCount);
  return (
    <Stack>
      <RecordsTable
        label={label}
        records={records.slice((shown - 1) * PAGE_SIZE, shown * PAGE_SIZE)}
      />
      <Pager label={label} page={shown} pageCount={pageCount} onPage={onPage} />
    </Stack>
  );
}

function SetAside({ records }: { records: TransactionRecord[] }): ReactNode {
  const [page, setPage] = useState(1);
  return (
    <Section
      title="Set aside"
      description="Made on another network, or on this one before it was reset. They are kept for your records and never sent again."
    >
      <PagedRecords label="Transactions set aside" records={records} page={page} onPage={setPage} />
    </Section>
  );
}

function AccountActivity({ account }: { account: string }): ReactNode {
  const chain = useChain();
  const all = useRecords(account);
  const { page, setPage } = useUrlFilters({});
  const exporting = useMutation({ mutationFn: download });
  const current = all?.filter((record) => belongsTo(chain, record)) ?? [];
  const setAside = all?.filter((record) => !belongsTo(chain, record)) ?? [];
  const exportButton = (
    <Button
      icon={Download}
      busy={exporting.isPending}
      blockedBy={all?.length ? undefined : 'There is nothing to export yet.'}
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
      {!all && <SkeletonBlock height={14} />}
      {all && current.length === 0 && (
        <EmptyState
          title="No transactions yet"
          icon={ReceiptText}
          action={<LinkButton to="/markets">Browse markets</LinkButton>}
        >
          What you buy, stake or commit with this account will be listed here.
        </EmptyState>
      )}
      {current.length > 0 && (
        <PagedRecords label="Transactions" records={current} page={page} onPage={setPage} />
      )}
      {setAside.length > 0 && <SetAside records={setAside} />}
    </Page>
  );
}

export function ActivityPage(): ReactNode {
  const account = useAccount();
  if (account !== undefined) return <AccountActivity account={account} />;
  return (
    <Page {...HEADING}>
      <ConnectPrompt title="Connect a wallet to see its transactions" />
    </Page>
  );
}
