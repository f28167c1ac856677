import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { Trophy } from 'lucide-react';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { indexerQuery } from '#chain/queries/history.ts';
import { type ChainQuery, chainQuery } from '#chain/query.ts';
import { AddressLabel } from '#chain/views/address-label.tsx';
import { Gain } from '#chain/views/gain.tsx';
import { HistoryView } from '#chain/views/history-view.tsx';
import { QueryView } from '#chain/views/query-view.tsx';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import { read } from '#client/calls/read.ts';
import type { Chain } from '#client/chain.ts';
import type { Params } from '#client/indexer/params.ts';
import type { Ranking } from '#client/indexer/replies.ts';
import { LEADERBOARD_SIZE } from '#client/markets/limits.ts';
import { Pager } from '#ui/controls/pager.tsx';
import { Avatar } from '#ui/data/avatar.tsx';
import { Badge } from '#ui/data/badge.tsx';
import { type Column, Table } from '#ui/data/table.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { EmptyState } from '#ui/feedback/states.tsx';
import { Row } from '#ui/layout/layout.tsx';
import { Text } from '#ui/text/text.tsx';
import { useAccount } from '#wallet/context.ts';
import { onEvents } from '../queries.ts';
import { formatWinRate, profitOf, rankByProfit } from './standings.ts';

const PAGE_SIZE = 25;

type Order = Required<Pick<Params['rankings'], 'by' | 'minBets'>>;

interface RankingsProps extends Order, Pick<Params['rankings'], 'period'> {
  page: number;
  onPage: (page: number) => void;
}

const loading = <SkeletonBlock height={20} />;

export function Rankings({ page, onPage, ...asked }: RankingsProps): ReactNode {
  const params = { ...asked, offset: (page - 1) * PAGE_SIZE, limit: PAGE_SIZE };
  const rankings = useQuery({
    ...indexerQuery(useChain(), 'rankings', params),
    placeholderData: keepPreviousData,
  });
  return (
    <HistoryView
      query={rankings}
      what="Exact rankings for a period"
      loading={loading}
      fallback={<TopEarners by={asked.by} minBets={asked.minBets} />}
    >
      {({ items, total }) => (
        <>
          <RankingTable rows={items} />
          <Pager
            label="Rankings"
            page={page}
            onPage={onPage}
            pageCount={Math.ceil(total / PAGE_SIZE)}
          />
          <Text size="sm" tone="muted">
            A pool counts once it is decided in the period, claimed or not. Profit is what was paid
            out less what was staked. Refunds do not count, and amounts are of XLM pools only.
          </Text>
        </>
      )}
    </HistoryView>
  );
}

function topEarnersQuery(chain: Chain, { by, minBets }: Order): ChainQuery<Ranking[]> {
  const limit = LEADERBOARD_SIZE;
  const call =
    by === 'winRate'
      ? chain.markets.get_top_users_by_win_rate({ limit, min_bets: BigInt(minBets) })
      : chain.markets.get_top_users_by_winnings({ limit });
  return chainQuery({
    key: ['markets', 'top-earners', by, minBets],
    read: async () => {
      const rows = (await read(chain, call)).map((entry) => ({
        rank: entry.rank,
        user: entry.user,
        bets: Number(entry.total_bets_placed),
        wins: Number(entry.winning_bets),
        winRateBps: entry.win_rate,
        wagered: entry.total_wagered,
        winnings: entry.total_winnings,
      }));
      return by === 'winRate' ? rows : rankByProfit(rows);
    },
    refreshOn: [onEvents('WinningsClaimedEvent', 'PredictionPlacedEvent')],
  });
}

/** The contract's own list, for when there is no indexer. */
function TopEarners(order: Order): ReactNode {
  const earners = useQuery(topEarnersQuery(useChain(), order));
  return (
    <>
      <Text size="sm" tone="muted">
        This ranks only the {LEADERBOARD_SIZE} people who have claimed most in XLM, over all time. A
        bet is a position, and its stake counts as lost until its winnings are claimed.
      </Text>
      <QueryView query={earners} loading={loading}>
        {(rows) => <RankingTable rows={rows} />}
      </QueryView>
    </>
  );
}

function RankingTable({ rows }: { rows: Ranking[] }): ReactNode {
  const { nativeToken } = useChain();
  const account = useAccount();
  if (rows.length === 0) {
    return (
      <EmptyState title="Nobody to rank" icon={Trophy}>
        People appear here as the pools they staked in are decided.
      </EmptyState>
    );
  }
  const columns: Column<Ranking>[] = [
    {
      header: 'Rank',
      cell: ({ rank, user }) => (
        <Row gap={3}>
          <strong>{rank}</strong>
          <Avatar seed={user} size={24} />
          <AddressLabel address={user} />
          {user === account && <Badge tone="accent">You</Badge>}
        </Row>
      ),
    },
    {
      header: 'Win rate',
      cell: (row) => (
        <Text
          as="span"
          tone="muted"
        >{`Won ${row.wins} of ${row.bets} · ${formatWinRate(row)}`}</Text>
      ),
    },
    {
      header: 'Profit',
      align: 'end',
      cell: (row) => <Gain token={nativeToken} value={profitOf(row)} />,
    },
    {
      header: 'Staked',
      align: 'end',
      cell: ({ wagered }) => (
        <>
          on <TokenAmount token={nativeToken} value={wagered} />
        </>
      ),
    },
  ];
  return (
    <Table compact label="Rankings" columns={columns} rows={rows} rowKey={({ user }) => user} />
  );
}
