import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { useLedgerTime } from '#chain/ledger-time.ts';
import { Gain } from '#chain/views/gain.tsx';
import { QueryView } from '#chain/views/query-view.tsx';
import type { UserPool } from '#client/generated/markets.ts';
import { type PoolRecord, recordOf } from '#client/markets/record.ts';
import { Stat, Stats } from '#ui/data/stat.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { EmptyState } from '#ui/feedback/states.tsx';
import { Section } from '#ui/layout/page.tsx';
import { type Holding, holdingOf, PositionTable } from '../parts/position-table.tsx';
import { userPoolsQuery } from '../queries.ts';

function RecordStats({ decided, undecided, inProfit, profits }: PoolRecord): ReactNode {
  return (
    <Stats>
      {[...profits].map(([token, profit]) => (
        <Stat key={token} label="Profit" hint="on decided pools">
          <Gain token={token} value={profit} />
        </Stat>
      ))}
      <Stat label="Pools in profit" hint={`${undecided.toLocaleString()} to be decided`}>
        {inProfit.toLocaleString()} of {decided.toLocaleString()}
      </Stat>
    </Stats>
  );
}

function undecidedFirst(held: UserPool[], account: string, now: bigint): Holding[] {
  return held
    .map((each) => holdingOf(each, account, now))
    .sort((a, b) => Number(!b.claim) - Number(!a.claim));
}

/** Anyone's positions and how they have ended, with nothing to press. */
export function PublicRecord({ account }: { account: string }): ReactNode {
  const query = useQuery(userPoolsQuery(useChain(), account));
  const now = useLedgerTime(5);
  const loading = <SkeletonBlock height={14} />;
  return (
    <Section title="Predictions">
      <QueryView query={query} loading={loading}>
        {(held) => {
          if (now === undefined) return loading;
          if (held.length === 0) return <EmptyState title="No stakes yet" />;
          return (
            <>
              <RecordStats {...recordOf(held, account, now)} />
              <PositionTable holdings={undecidedFirst(held, account, now)} now={now} />
            </>
          );
        }}
      </QueryView>
    </Section>
  );
}
