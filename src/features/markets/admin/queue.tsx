import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useChain } from '#chain/context.ts';
import { useLedgerTime } from '#chain/ledger-time.ts';
import { QueryView } from '#chain/views/query-view.tsx';
import { byLargestPot } from '#client/markets/agenda.ts';
import { answerDueAt, type Stage, stageOf } from '#client/markets/lifecycle.ts';
import { HOUR } from '#client/markets/limits.ts';
import { Pager } from '#ui/controls/pager.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { Card } from '#ui/layout/card.tsx';
import { TopDown } from '#ui/layout/layout.tsx';
import { Text } from '#ui/text/text.tsx';
import { PAGE_SIZE, PoolTable } from './pool-tables.tsx';
import { agendaQuery, type ManagedPool } from './queries.ts';

interface AgendaProps {
  title: string;
  /** What to say when there is none. */
  none: string;
  query: UseQueryResult<ManagedPool[]>;
  stages: Stage[];
}

/** Those whose answer is due come first, and then the largest. */
function inOrder(pools: ManagedPool[], stages: Stage[], now: bigint): ManagedPool[] {
  const isEarly = (pool: ManagedPool): number =>
    Number(pool.phase === 'Open' && now < answerDueAt(pool));
  return pools
    .filter((pool) => stages.includes(stageOf(pool, now)))
    .sort((a, b) => isEarly(a) - isEarly(b) || byLargestPot(a, b));
}

function Agenda({ title, none, query, stages }: AgendaProps): ReactNode {
  const [chosenPage, setPage] = useState(1);
  const now = useLedgerTime(5);
  const loading = <SkeletonBlock height={6} />;
  return (
    <Card title={title}>
      <QueryView query={query} loading={loading}>
        {(pools) => {
          if (now === undefined) return loading;
          const waiting = inOrder(pools, stages, now);
          if (waiting.length === 0) return <Text tone="muted">{none}</Text>;
          const pageCount = Math.ceil(waiting.length / PAGE_SIZE);
          const page = Math.min(chosenPage, pageCount);
          const rows = waiting.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE);
          return (
            <>
              <PoolTable label={title} pools={rows} now={now} />
              <Pager label={title} page={page} onPage={setPage} pageCount={pageCount} />
            </>
          );
        }}
      </QueryView>
    </Card>
  );
}

/** Disputes and proposals have lists of their own, so that no number of closed pools can bury one. */
export function Queue(): ReactNode {
  const chain = useChain();
  const now = useLedgerTime(5);
  const proposed = useQuery(agendaQuery(chain, { tasks: ['Decide', 'Finalize'] }));
  // Asks an hour ahead, so that the clock alone brings a pool in and nothing is polled.
  const to = now && now - (now % HOUR) + HOUR;
  const closed = useQuery({
    ...agendaQuery(chain, { tasks: ['Resolve', 'ReadPrice'], to }),
    enabled: to !== undefined,
    placeholderData: keepPreviousData,
  });
  return (
    <TopDown gap={4}>
      <Agenda
        title="Disputes to decide"
        none="No pool is in dispute."
        query={proposed}
        stages={['disputed']}
      />
      <Agenda
        title="Pools to resolve"
        none="No pool is waiting for its outcome."
        query={closed}
        stages={['awaitingOperator', 'awaitingPrice']}
      />
      <Agenda
        title="Proposed outcomes"
        none="No proposal is waiting to become final."
        query={proposed}
        stages={['proposed', 'undisputed']}
      />
      <Text size="sm" tone="muted">
        Once the time to act has run out, a proposal is final, and anyone can cancel any other pool
        here. Pools with no stake are only under All pools.
      </Text>
    </TopDown>
  );
}
