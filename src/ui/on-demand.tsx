import { useEffect, useState, type ComponentType, type ReactNode } from 'react';

interface Meanwhile {
  loading?: ReactNode;
  /** Shown in its place when the code does not arrive. The frame offers a reload in any case. */
  failed?: (error: unknown) => ReactNode;
}

export type OnDemand<Props> = ((props: Props) => ReactNode) & {
  /** Never rejects: a failure shows when the component is rendered. */
  preload: () => Promise<unknown>;
};

/**
 * A component whose code loads when needed. React's `lazy` keeps a fallback up for 300 ms at the
 * least, and when the code is gone it takes the page with it, and all that was typed.
 */
export function onDemand<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
  { loading, failed }: Meanwhile = {},
): OnDemand<Props> {
  let state: { Loaded?: ComponentType<Props>; error?: unknown } = {};
  const preload = async (): Promise<typeof state> => {
    state = await load().then(
      (Loaded) => ({ Loaded }),
      (error: unknown) => ({ error }),
    );
    return state;
  };

  function Component(props: Props): ReactNode {
    const [{ Loaded, error }, setState] = useState(state);
    useEffect(() => {
      if (!Loaded) void preload().then(setState);
    }, [Loaded]);
    if (Loaded) return <Loaded {...props} />;
    return error === undefined ? loading : failed?.(error);
  }
  return Object.assign(Component, { preload });
}
