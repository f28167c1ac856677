import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { useLedgerTime } from '#chain/ledger-time.ts';
import { QueryView } from '#chain/views/query-view.tsx';
import { LinkButton } from '#ui/controls/button.tsx';
import { EmptyState } from '#ui/feedback/states.tsx';
import { Section } from '#ui/layout/page.tsx';
import { PoolGrid, PoolGridSkeleton } from '../list/pool-card.tsx';
import { upcomingPoolsQuery } from '../queries.ts';

const SHOWN = 3;
/** Some close while the page is open, and a price pool closes before it falls due. */
const FETCHED = 12;

export function ClosingSoon(): ReactNode {
  const upcoming = useQuery(upcomingPoolsQuery(useChain(), FETCHED));
  const now = useLedgerTime(5);
  const loading = <PoolGridSkeleton count={SHOWN} />;
  return (
    <Section title="Pools closing soon" more={{ to: '/markets', label: 'All pools' }}>
      <QueryView query={upcoming} loading={loading}>
        {(pools) => {
          if (now === undefined) return loading;
          const open = pools.filter(({ end_time }) => end_time > now);
          open.sort((a, b) => Number(a.end_time - b.end_time));
          return open.length > 0 ? (
            <PoolGrid pools={open.slice(0, SHOWN)} />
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
