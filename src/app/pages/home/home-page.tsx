import type { ReactNode } from 'react';
import { Stack } from '../../../ui/layout.tsx';
import { Hero } from './hero.tsx';
import { LatestActivity } from './latest-activity.tsx';
import { Totals } from './totals.tsx';

export function HomePage(): ReactNode {
  return (
    <Stack gap={6}>
      <Stack>
        <Hero />
        <Totals />
      </Stack>
      <LatestActivity />
    </Stack>
  );
}
