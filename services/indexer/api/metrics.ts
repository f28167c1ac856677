import { Metrics } from '#services/metrics.ts';
import type { IndexerHealth } from '../status.ts';
import { isEndpoint } from './params.ts';

export function indexerMetrics(health: () => IndexerHealth): Metrics {
  const metrics = new Metrics('indexer');
  const gapLedgers = (): number =>
    health().gaps.reduce((sum, gap) => sum + gap.lastLedger - gap.firstLedger + 1, 0);
  metrics.gauge('ledger', 'The last ledger that is read to its end.', () => health().ledger);
  metrics.gauge('lag_ledgers', 'Ledgers still to be read.', () => health().lagLedgers);
  metrics.gauge('gap_ledgers', 'Ledgers that were missed, and not yet found.', gapLedgers);
  metrics.gauge('events', 'Events in the file.', () => health().events, 'kind');
  return metrics;
}

export function endpointOf(path: string): string | undefined {
  const name = path.slice('/v1/'.length);
  return isEndpoint(name) ? name : undefined;
}
