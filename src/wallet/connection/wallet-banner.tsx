import type { ReactNode } from 'react';
import { onDemand } from '#ui/on-demand.tsx';
import { useSession } from '../context.ts';

const ObstacleBanner = onDemand(async () => (await import('./obstacle-banner.tsx')).ObstacleBanner);

/** A visitor with no wallet loads none of it. */
export function WalletBanner(): ReactNode {
  return useSession().kind === 'none' ? null : <ObstacleBanner />;
}
