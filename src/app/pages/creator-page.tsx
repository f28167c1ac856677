import type { ReactNode } from 'react';
import { CreatorPage } from '#features/keys/pages/creator-page.tsx';
import { CreatorPools } from '#features/markets/sections/creator-pools.tsx';
import { Perks, Posts } from './creator/perks.tsx';

export function CreatorWithPoolsPage(): ReactNode {
  return <CreatorPage Pools={CreatorPools} Perks={Perks} Posts={Posts} />;
}
