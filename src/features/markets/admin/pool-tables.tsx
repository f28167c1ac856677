import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useChain } from '#chain/context.ts';
import { useLedgerTime } from '#chain/ledger-time.ts';
import { QueryView } from '#chain/views/query-view.tsx';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import type { Pool, Task } from '#client/generated/markets.ts';
import { abandonedAt, type Stage, stageOf } from '#client/markets/lifecycle.ts';
import { HOUR } from '#client/markets/limits.ts';
import { LinkButton } from '#ui/controls/button.tsx';
import { Pager } from '#ui/controls/pager.tsx';
import { useCursorPages } from '#ui/controls/use-cursor-pages.ts';
import { type Column, Table } from '#ui/data/table.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { EmptyState } from '#ui/feedback/states.tsx';
import { Card } from '#ui/layout/card.tsx';
import { TopDown } from '#ui/layout/layout.tsx';
import { Text, UserText } from '#ui/text/text.tsx';
import { Countdown } from '#ui/text/time.tsx';
import { StageBadge } from '../parts/stage-badge.tsx';
import { managePath } from '../paths.ts';
import { newestPoolsQuery } from '../queries.ts';
import { poolTitle } from '../wording.ts';
import { agendaQuery } from './queries.ts';

const PAGE_SIZE = 20;
const NOT_DUE: Stage[] = ['open', 'proposed'];
const VERBS: Partial<Record<Stage, string>> = { disputed: 'Decide', awaitingOperator: 'Resolve' };
const loading = <SkeletonBlock height={6} />;

function PoolTable({
  label,
  pools,
  now,
}: {
  label: string;
  pools: Pool[];
  now: bigint;
}): ReactNode {
  const columns: Column<Pool>[] = [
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
      cell: (pool) => (
        <TokenAmount token={pool.token} value={pool.total_stake} maxFractionDigits={2} />
      ),
    },
    {
      header: 'Time to act',
      align: 'end',
      cell(pool) {
        const deadline = stageOf(pool, now) === 'open' ? undefined : abandonedAt(pool);
        return deadline && <Countdown to={deadline} now={now} ended="Overdue" />;
      },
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

function Agenda({ title, tasks, none }: { title: string; tasks: Task[]; none: string }): ReactNode {
  const { cursor, pager } = useCursorPages<bigint>();
  const now = useLedgerTime(5);
  // Asks an hour ahead, so that the clock alone brings a pool in and nothing is polled.
  const to = now && now - (now % HOUR) + HOUR;
  const agenda = useQuery({
    ...agendaQuery(useChain(), { tasks, to, firstId: cursor, limit: PAGE_SIZE + 1 }),
    enabled: to !== undefined,
    placeholderData: keepPreviousData,
  });
  return (
    <Card title={title}>
      <QueryView query={agenda} loading={loading}>
        {(pools) => {
          if (now === undefined) return loading;
          const due = pools
            .slice(0, PAGE_SIZE)
            .filter((pool) => !NOT_DUE.includes(stageOf(pool, now)));
          return (
            <>
              {due.length > 0 ? (
                <PoolTable label={title} pools={due} now={now} />
              ) : (
                <Text tone="muted">{none}</Text>
              )}
              <Pager label={title} {...pager(pools[PAGE_SIZE]?.pool_id)} />
            </>
          );
        }}
      </QueryView>
    </Card>
  );
}

/** Disputes have a list of their own, so that no number of closed pools can bury one. */
export function Queue(): ReactNode {
  return (
    <TopDown gap={4}>
      <Agenda title="Disputes to decide" tasks={['Decide']} none="No pool is in dispute." />
      <Agenda
        title="Pools to resolve"
        tasks={['Resolve', 'ReadPrice', 'Finalize']}
        none="No pool is waiting for its outcome."
      />
      <Text size="sm" tone="muted">
        Once the time to act has run out, anyone can cancel the pool.
      </Text>
    </TopDown>
  );
}

export function AllPools(paging: { page: number; onPage: (page: number) => void }): ReactNode {
  const newest = useQuery(newestPoolsQuery(useChain(), paging.page, PAGE_SIZE));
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
