import type { ComponentType } from 'react';
import { onDemand as loadOnDemand } from '#ui/on-demand.tsx';
import { PageSkeleton } from './frame/page-skeleton.tsx';
import { FailurePage } from './pages/failure-page.tsx';

export interface OnDemandPage {
  Component: ComponentType;
  preload: () => Promise<unknown>;
}

/** A page whose code loads when needed. */
export function onDemand(load: () => Promise<ComponentType>): OnDemandPage {
  const Component = loadOnDemand(load, {
    loading: <PageSkeleton />,
    failed: (error) => <FailurePage error={error} />,
  });
  return { Component, preload: Component.preload };
}
