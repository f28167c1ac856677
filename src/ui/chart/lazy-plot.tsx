import { onDemand } from '../on-demand.tsx';
import { Text } from '../text/text.tsx';

export const LazyPlot = onDemand(async () => (await import('./plot.tsx')).Plot, {
  loading: <div data-loading />,
  failed: () => (
    <Text size="sm" tone="muted">
      The chart could not be loaded. Reload to try again.
    </Text>
  ),
});
