import type { ReactNode } from 'react';
import { Stack } from '../../ui/layout.tsx';
import { LifetimeCard } from './lifetime-card.tsx';
import { SolvencyCard } from './solvency-card.tsx';

export function HealthAdmin(): ReactNode {
  return (
    <Stack>
      <SolvencyCard />
      <LifetimeCard />
    </Stack>
  );
}
