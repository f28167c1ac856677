import type { ReactNode } from 'react';
import { useIsWatching } from '#app/needs/use-may-have-needs.ts';
import { ActiveCreators } from '#features/keys/sections/active-creators.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { onDemand } from '#ui/on-demand.tsx';
import { WhenNear } from '#ui/layout/when-near.tsx';

const loading = <SkeletonBlock height={14} />;
const Watchlist = onDemand(async () => (await import('../needs-you/watchlist.tsx')).Watchlist, {
  loading,
});
const Happenings = onDemand(async () => (await import('./happenings.tsx')).Happenings, { loading });

export function BelowPools(): ReactNode {
  return (
    <>
      {useIsWatching() && <Watchlist most={3} />}
      <WhenNear>
        <ActiveCreators />
      </WhenNear>
      <WhenNear>
        <Happenings />
      </WhenNear>
    </>
  );
}
