import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useChain } from '#chain/context.ts';
import { useLedgerTime } from '#chain/ledger-time.ts';
import { QueryView } from '#chain/views/query-view.tsx';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import { abandonedAt, answerDueAt, type Stage, stageOf } from '#client/markets/lifecycle.ts';
import { LinkButton } from '#ui/controls/button.tsx';
import { Pager } from '#ui/controls/pager.tsx';
import { type Column, Table } from '#ui/data/table.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { EmptyState } from '#ui/feedback/states.tsx';
import { formatRelative } from '#ui/text/format-time.ts';
import { UserText } from '#ui/text/text.tsx';
import { Countdown } from '#ui/text/time.tsx';
import { StageBadge } from '../parts/stage-badge.tsx';
import { managePath } from '../paths.ts';
import { poolTitle } from '../wording.ts';
import { allPoolsQuery, type ManagedPool } from './queries.ts';

export const PAGE_SIZE = 20;
const VERBS: Partial<Record<Stage, string>> = {
  disputed: 'Decide',
  awaitingOperator: 'Resolve',
  proposed: 'Check',
};
const loading = <SkeletonBlock height={6} />;

function TimeToAct({ pool, now }: { pool: ManagedPool; now: bigint }): ReactNode {
  const stage = stageOf(pool, now);
  const deadline = stage === 'proposed' ? pool.proposal?.final_at : abandonedAt(pool);
  if (stage === 'open' || deadline === undefined) return null;
  const dueAt = answerDueAt(pool);
  if (pool.phase === 'Open' && now < dueAt) return `Due ${formatRelative(dueAt, now)}`;
  return <Countdown to={deadline} now={now} ended="Overdue" />;
}

export function PoolTable({
  label,
  pools,
  now,
}: {
  label: string;
  pools: ManagedPool[];
  now: bigint;
}): ReactNode {
  const columns: Column<ManagedPool>[] = [
    {
      header: 'Pool',
      cell: (pool) => (
        <Link to={managePath(pool.pool_id)}>
          <UserText lines={2}>{poolTitle(pool)}</UserText>
        </Link>
      ),
    },
    { header: 'Status', cell: (pool) => <StageBadge pool={pool} now={now} /> },
    {
      header: 'Pot',
      align: 'end',
      cell: (pool) => <TokenAmount token={pool.token} value={pool.total_stake} />,
    },
    {
      header: 'Time to act',
      align: 'end',
      cell: (pool) => <TimeToAct pool={pool} now={now} />,
    },
    {
      header: 'Action',
      hideHeader: true,
      align: 'end',
      cell: (pool) => (
        <LinkButton to={managePath(pool.pool_id)} size="sm">
          {VERBS[stageOf(pool, now)] ?? 'Manage'}
        </LinkButton>
      ),
    },
  ];
  return <Table label={label} columns={columns} rows={pools} rowKey={({ pool_id }) => pool_id} />;
}

export function AllPools(paging: { page: number; onPage: (page: number) => void }): ReactNode {
  const slice = { offset: (paging.page - 1) * PAGE_SIZE, limit: PAGE_SIZE };
  const newest = useQuery(allPoolsQuery(useChain(), slice));
  const now = useLedgerTime(5);
  return (
    <QueryView query={newest} loading={loading}>
      {({ items, total_count }) => {
        if (now === undefined) return loading;
        if (total_count === 0) return <EmptyState title="No pools yet" />;
        return (
          <>
            <PoolTable label="All pools" pools={items} now={now} />
            <Pager label="All pools" pageCount={Math.ceil(total_count / PAGE_SIZE)} {...paging} />
          </>
        );
      }}
    </QueryView>
  );
}
