import type { ReactNode } from 'react';
import { useMayHaveNeeds } from '#app/needs/use-may-have-needs.ts';
import { AfterFirstData } from '#chain/views/after-first-data.tsx';
import { ClosingSoon } from '#features/markets/sections/closing-soon.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { Stack, TopDown } from '#ui/layout/layout.tsx';
import { onDemand } from '#ui/on-demand.tsx';
import { Hero } from './hero.tsx';
import { NeedsStrip } from './needs-strip.tsx';

const loading = <SkeletonBlock height={14} />;
const BelowPools = onDemand(async () => (await import('./below-pools.tsx')).BelowPools, {
  loading,
});

export function HomePage(): ReactNode {
  return (
    <TopDown>
      <Stack gap={3}>
        {useMayHaveNeeds() && <NeedsStrip />}
        <Hero />
      </Stack>
      <ClosingSoon />
      <AfterFirstData meanwhile={loading}>
        <BelowPools />
      </AfterFirstData>
    </TopDown>
  );
}
