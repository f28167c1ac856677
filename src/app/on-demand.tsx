import type { ComponentType } from 'react';
import { onDemand as loadOnDemand, type OnDemand } from '#ui/on-demand.tsx';
import { PageSkeleton } from './frame/page-skeleton.tsx';
import { FailurePage } from './pages/failure-page.tsx';

export type OnDemandPage = OnDemand<object>;

/** A page whose code loads when needed. */
export function onDemand(load: () => Promise<ComponentType>): OnDemandPage {
  return loadOnDemand(load, {
    loading: <PageSkeleton />,
    failed: (error) => <FailurePage error={error} />,
  });
}
