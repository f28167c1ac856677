import { useEffect, useState, type ComponentType, type ReactNode } from 'react';
import { PageSkeleton } from './frame/page-skeleton.tsx';

export interface OnDemandPage {
  Component: ComponentType;
  /** Never rejects: a failure shows when the page is opened. */
  preload: () => Promise<unknown>;
}

/**
 * A page whose code loads when needed. `lazy` would do, but React keeps a Suspense fallback up for
 * 300 ms at the least, and the page's queries would wait as long.
 */
export function onDemand(load: () => Promise<ComponentType>): OnDemandPage {
  let state: { Page?: ComponentType; error?: unknown } = {};
  const preload = async (): Promise<typeof state> => {
    state = await load().then(
      (Page) => ({ Page }),
      (error: unknown) => ({ error }),
    );
    return state;
  };

  function Component(): ReactNode {
    const [{ Page, error }, setState] = useState(state);
    useEffect(() => {
      if (!Page) void preload().then(setState);
    }, [Page]);
    if (error !== undefined) throw error;
    return Page ? <Page /> : <PageSkeleton />;
  }
  return { Component, preload };
}
