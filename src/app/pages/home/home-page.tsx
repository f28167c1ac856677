import type { ReactNode } from 'react';
import { ActiveCreators } from '#features/keys/sections/active-creators.tsx';
import { ClosingSoon } from '#features/markets/sections/closing-soon.tsx';
import { TopDown } from '#ui/layout/layout.tsx';
import { Hero } from './hero.tsx';
import { LatestActivity } from './latest-activity.tsx';
import { Totals } from './totals.tsx';

export function HomePage(): ReactNode {
  return (
    <TopDown gap={6}>
      <Hero>
        <Totals />
      </Hero>
      <ClosingSoon />
      <ActiveCreators />
      <LatestActivity />
    </TopDown>
  );
}
