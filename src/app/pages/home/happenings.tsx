import type { ReactNode } from 'react';
import { LatestActivity } from './latest-activity.tsx';
import { Totals } from './totals.tsx';

export function Happenings(): ReactNode {
  return (
    <>
      <LatestActivity />
      <Totals />
    </>
  );
}
