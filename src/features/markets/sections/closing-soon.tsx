import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { useLedgerTime } from '#chain/ledger-time.ts';
import { QueryView } from '#chain/views/query-view.tsx';
import { mostPressing } from '#client/markets/pressing.ts';
import { LinkButton } from '#ui/controls/button.tsx';
import { EmptyState } from '#ui/feedback/states.tsx';
import { Section } from '#ui/layout/page.tsx';
import { PoolGrid, PoolGridSkeleton } from '../list/pool-card.tsx';
import { pressingPoolsQuery } from '../list/queries.ts';

const SHOWN = 3;

export function ClosingSoon(): ReactNode {
  const upcoming = useQuery(pressingPoolsQuery(useChain()));
  const now = useLedgerTime(5);
  const loading = <PoolGridSkeleton count={SHOWN} />;
  return (
    <Section title="Pools closing soon" more={{ to: '/markets', label: 'All pools' }}>
      <QueryView query={upcoming} loading={loading}>
        {(pools) => {
          if (now === undefined) return loading;
          const open = mostPressing(pools, now).slice(0, SHOWN);
          open.sort((a, b) => Number(a.end_time - b.end_time));
          return open.length > 0 ? (
            <PoolGrid pools={open} />
          ) : (
            <EmptyState
              title="No pool is about to close"
              action={<LinkButton to="/markets/new">Create a pool</LinkButton>}
            />
          );
        }}
      </QueryView>
    </Section>
  );
}
