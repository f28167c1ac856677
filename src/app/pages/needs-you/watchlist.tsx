import { useQueries, useQuery } from '@tanstack/react-query';
import { Star } from 'lucide-react';
import type { ReactNode } from 'react';
import { NEEDS_PATH } from '#app/needs/state.ts';
import { watchedPoolsQuery } from '#app/needs/watched-queries.ts';
import { useChain } from '#chain/context.ts';
import { useKept } from '#chain/kept/use-kept.ts';
import { QueryView } from '#chain/views/query-view.tsx';
import { WATCHLIST } from '#chain/watchlist/watchlist.ts';
import {
  CreatorGrid,
  CreatorGridSkeleton,
  summarise,
} from '#features/keys/directory/creator-grid.tsx';
import { creatorQuery } from '#features/keys/queries.ts';
import { PoolGrid, PoolGridSkeleton } from '#features/markets/list/pool-card.tsx';
import { Button } from '#ui/controls/button.tsx';
import { EmptyState, ErrorState } from '#ui/feedback/states.tsx';
import { Section } from '#ui/layout/page.tsx';

function Pools({ ids, most }: { ids: bigint[]; most: number }): ReactNode {
  const query = useQuery(watchedPoolsQuery(useChain(), ids));
  return (
    <QueryView query={query} loading={<PoolGridSkeleton count={Math.min(ids.length, most)} />}>
      {(pools) => <PoolGrid pools={pools.slice(0, most)} />}
    </QueryView>
  );
}

function Creators({ addresses }: { addresses: string[] }): ReactNode {
  const chain = useChain();
  const reads = useQueries({ queries: addresses.map((each) => creatorQuery(chain, each)) });
  const failed = reads.filter(({ isError }) => isError);
  if (failed.length > 0) {
    const retry = (): void => failed.forEach(({ refetch }) => void refetch());
    return <ErrorState onRetry={retry}>The creators you watch could not be read.</ErrorState>;
  }
  if (reads.some(({ isPending }) => isPending)) return <CreatorGridSkeleton count={reads.length} />;
  const creators = reads.flatMap(({ data }) => (data && !data.isHidden ? summarise(data) : []));
  return <CreatorGrid creators={creators} />;
}

/** With `most`, only that many of each kind, and a link to the rest. */
export function Watchlist({ most = Infinity }: { most?: number }): ReactNode {
  const [{ pools, creators }, update] = useKept(WATCHLIST);
  const isEmpty = pools.length + creators.length === 0;
  const isCut = Math.max(pools.length, creators.length) > most;
  const clear = (
    <Button size="sm" variant="ghost" onClick={() => update(() => WATCHLIST.empty)}>
      Clear the list
    </Button>
  );
  return (
    <Section
      title="Watching"
      more={isCut ? { to: NEEDS_PATH, label: 'All you watch' } : undefined}
      actions={most === Infinity && !isEmpty && clear}
    >
      {pools.length > 0 && <Pools ids={pools} most={most} />}
      {creators.length > 0 && <Creators addresses={creators.slice(0, most)} />}
      {isEmpty && (
        <EmptyState icon={Star} title="You watch nothing yet">
          Press the star on a pool or a creator. The list stays in this browser.
        </EmptyState>
      )}
    </Section>
  );
}
