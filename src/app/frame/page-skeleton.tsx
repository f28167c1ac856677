import type { ReactNode } from 'react';
import { Stack } from '../../ui/layout.tsx';
import { SkeletonBlock } from '../../ui/skeleton.tsx';

export function PageSkeleton(): ReactNode {
  return (
    <Stack gap={5}>
      <SkeletonBlock height={4.5} />
      <SkeletonBlock height={20} />
    </Stack>
  );
}
