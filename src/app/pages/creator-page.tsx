import type { ReactNode } from 'react';
import { CreatorPage } from '#features/keys/pages/creator-page.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { onDemand } from '#ui/on-demand.tsx';
import { Perks, Posts } from './creator/perks.tsx';

const CreatorPools = onDemand(
  async () => (await import('#features/markets/sections/creator-pools.tsx')).CreatorPools,
  { loading: <SkeletonBlock /> },
);

export function CreatorWithPoolsPage(): ReactNode {
  return <CreatorPage Pools={CreatorPools} Perks={Perks} Posts={Posts} />;
}
