import type { ReactNode } from 'react';
import { Stack } from '../../ui/layout.tsx';
import { Hero } from './hero.tsx';

export function HomePage(): ReactNode {
  return (
    <Stack gap={7}>
      <Hero />
    </Stack>
  );
}
