import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { ArrowLeftRight } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useChain } from '#chain/context.ts';
import { useLedgerTime } from '#chain/ledger-time.ts';
import { type EventIn, eventsQuery } from '#chain/queries/history.ts';
import { HistoryView } from '#chain/views/history-view.tsx';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import type { CreatorView } from '#client/generated/keys.ts';
import { formatKeyCount } from '#client/keys/intents.ts';
import { Pager } from '#ui/controls/pager.tsx';
import { type Column, Table } from '#ui/data/table.tsx';
import { EmptyState } from '#ui/feedback/states.tsx';
import { Text } from '#ui/text/text.tsx';
import { RelativeTime } from '#ui/text/time.tsx';
import { Party } from '../parts/party.tsx';

const PAGE_SIZE = 10;

function tradeColumns(now: bigint | undefined): Column<EventIn<`trades/${string}`>>[] {
  return [
    {
      header: 'Trade',
      cell: ({ data: { side, quantity } }) => (
        <Text as="span" tone={side === 'Buy' ? 'positive' : 'danger'}>
          {side === 'Buy' ? 'Bought' : 'Sold'} {formatKeyCount(quantity)}
        </Text>
      ),
    },
    {
      header: 'Trader',
      cell: ({ data }) => <Party address={data.trader} creator={data.creator} />,
    },
    {
      header: 'Total',
      align: 'end',
      cell: ({ data }) => <TokenAmount token={data.token} value={data.total_amount} />,
    },
    { header: 'When', align: 'end', cell: ({ time }) => <RelativeTime at={time} now={now} /> },
  ];
}

export function Trades({ creator }: { creator: CreatorView }): ReactNode {
  const [page, setPage] = useState(1);
  const paging = { offset: (page - 1) * PAGE_SIZE, limit: PAGE_SIZE };
  const hasTraded = creator.last_trade_at > 0n;
  const query = useQuery({
    ...eventsQuery(useChain(), `trades/${creator.creator}`, paging),
    placeholderData: keepPreviousData,
    enabled: hasTraded,
  });
  const now = useLedgerTime(10);
  if (!hasTraded) return <EmptyState icon={ArrowLeftRight} title="No trades yet" />;
  return (
    <HistoryView query={query} what="Trades">
      {({ items, total }) =>
        total === 0 ? (
          <Text tone="muted">
            The last trade was <RelativeTime at={creator.last_trade_at} now={now} />.
          </Text>
        ) : (
          <>
            <Table
              label="Trades"
              compact
              columns={tradeColumns(now)}
              rows={items}
              rowKey={({ id }) => id}
            />
            <Pager
              label="Trades"
              page={page}
              pageCount={Math.ceil(total / PAGE_SIZE)}
              onPage={setPage}
            />
          </>
        )
      }
    </HistoryView>
  );
}
