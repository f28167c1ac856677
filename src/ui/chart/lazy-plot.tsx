import { useEffect, useState, type ReactNode } from 'react';
import { Text } from '../text/text.tsx';
import type { Plot, PlotProps } from './plot.tsx';

let loaded: { Plot: typeof Plot } | undefined;

/** Not React's `lazy`, which holds its result back for 300 ms and fails the whole page with it. */
export function LazyPlot(props: PlotProps): ReactNode {
  const [module, setModule] = useState<typeof loaded | 'failed'>(loaded);
  useEffect(() => {
    import('./plot.tsx').then(
      (arrived) => {
        loaded = arrived;
        setModule(arrived);
      },
      () => setModule('failed'),
    );
  }, []);
  if (module === 'failed') {
    return (
      <Text size="sm" tone="muted">
        The chart could not be loaded. Reload to try again.
      </Text>
    );
  }
  return module ? <module.Plot {...props} /> : <div data-loading />;
}
