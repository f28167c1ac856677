import type { ReactNode } from 'react';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { Stack } from '#ui/layout/layout.tsx';

export function PageSkeleton(): ReactNode {
  return (
    <Stack gap={5}>
      <SkeletonBlock height={4.5} />
      <SkeletonBlock height={20} />
    </Stack>
  );
}
