import type { ReactNode } from 'react';
import { CreatorPage } from '../../features/keys/creator/creator-page.tsx';
import { CreatorPools } from '../../features/markets/creator-pools.tsx';

export function CreatorWithPoolsPage(): ReactNode {
  return <CreatorPage Pools={CreatorPools} />;
}
