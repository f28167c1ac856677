import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useChain } from '#chain/context.ts';
import { useLedgerTime } from '#chain/ledger-time.ts';
import { type EventIn, eventsQuery } from '#chain/queries/history.ts';
import { AddressLabel } from '#chain/views/address-label.tsx';
import { HistoryView } from '#chain/views/history-view.tsx';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import type { Pool } from '#client/generated/markets.ts';
import { Pager } from '#ui/controls/pager.tsx';
import { type Column, Table } from '#ui/data/table.tsx';
import { Card } from '#ui/layout/card.tsx';
import { Stack } from '#ui/layout/layout.tsx';
import { Text } from '#ui/text/text.tsx';
import { RelativeTime } from '#ui/text/time.tsx';
import { OutcomeLabel } from '../parts/outcome-label.tsx';

const PAGE_SIZE = 8;

export function RecentStakes({ pool }: { pool: Pool }): ReactNode {
  const [page, setPage] = useState(1);
  const paging = { offset: (page - 1) * PAGE_SIZE, limit: PAGE_SIZE };
  const stakes = useQuery({
    ...eventsQuery(useChain(), `stakes/${pool.pool_id}`, paging),
    placeholderData: keepPreviousData,
  });
  const now = useLedgerTime(10);
  const columns: Column<EventIn<'stakes/'>>[] = [
    {
      header: 'Who',
      cell: ({ data, time }) => (
        <Stack gap={0}>
          <AddressLabel address={data.user} />
          <Text as="span" size="xs" tone="muted">
            <RelativeTime at={time} now={now} />
          </Text>
        </Stack>
      ),
    },
    { header: 'Outcome', cell: ({ data }) => <OutcomeLabel pool={pool} outcome={data.outcome} /> },
    {
      header: 'Amount',
      align: 'end',
      cell: ({ data }) => <TokenAmount token={pool.token} value={data.amount} />,
    },
  ];
  return (
    <Card title="Recent stakes">
      <HistoryView query={stakes} what="Recent stakes">
        {({ items, total }) =>
          total === 0 ? (
            <Text tone="muted">No stakes are known from this period.</Text>
          ) : (
            <>
              <Table label="Recent stakes" columns={columns} rows={items} rowKey={({ id }) => id} />
              <Pager
                label="Recent stakes"
                page={page}
                onPage={setPage}
                pageCount={Math.ceil(total / PAGE_SIZE)}
              />
            </>
          )
        }
      </HistoryView>
    </Card>
  );
}
