import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { Users } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useChain } from '#chain/context.ts';
import { indexerQuery } from '#chain/queries/history.ts';
import { HistoryView } from '#chain/views/history-view.tsx';
import type { CreatorView } from '#client/generated/keys.ts';
import type { IndexedHolder } from '#client/indexer/replies.ts';
import { formatShare } from '#client/tokens/rounding.ts';
import { Pager } from '#ui/controls/pager.tsx';
import { type Column, Table } from '#ui/data/table.tsx';
import { EmptyState } from '#ui/feedback/states.tsx';
import { Party } from '../parts/party.tsx';

const PAGE_SIZE = 10;

function holderColumns({ creator, supply }: CreatorView): Column<IndexedHolder>[] {
  return [
    { header: 'Holder', cell: ({ holder }) => <Party address={holder} creator={creator} /> },
    { header: 'Keys', align: 'end', cell: ({ keys }) => keys.toLocaleString() },
    {
      header: 'Share',
      align: 'end',
      // The list may trail the supply by a ledger.
      cell: ({ keys }) => formatShare(keys, Math.max(supply, keys)),
    },
  ];
}

export function Holders({ creator }: { creator: CreatorView }): ReactNode {
  const [wantedPage, setPage] = useState(1);
  const pageCount = Math.ceil(creator.holder_count / PAGE_SIZE);
  const page = Math.max(Math.min(wantedPage, pageCount), 1);
  const params = { creator: creator.creator, offset: (page - 1) * PAGE_SIZE, limit: PAGE_SIZE };
  const query = useQuery({
    ...indexerQuery(useChain(), 'holders', params),
    placeholderData: keepPreviousData,
    enabled: creator.supply > 0,
  });
  if (creator.supply === 0) return <EmptyState icon={Users} title="Nobody holds these keys" />;
  return (
    <HistoryView query={query} what="Top holders">
      {({ items }) => (
        <>
          <Table
            label="Top holders"
            columns={holderColumns(creator)}
            rows={items}
            rowKey={({ holder }) => holder}
          />
          <Pager label="Holders" page={page} pageCount={pageCount} onPage={setPage} />
        </>
      )}
    </HistoryView>
  );
}
