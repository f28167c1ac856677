import type { MiddlewareHandler } from 'hono';
import { Histogram } from 'prom-client';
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

export function timeRequests({ prefix, registry }: Metrics): MiddlewareHandler {
  const seconds = new Histogram({
    name: `${prefix}request_seconds`,
    help: 'The time to answer a request, with any wait for a ledger.',
    labelNames: ['endpoint', 'code'],
    buckets: [0.002, 0.005, 0.02, 0.1, 0.5, 2.5],
    registers: [registry],
  });
  return async (c, next) => {
    const end = seconds.startTimer();
    await next();
    // A label for each path that anyone makes up would grow without end.
    const name = c.req.path.slice('/v1/'.length);
    end({ endpoint: isEndpoint(name) ? name : 'other', code: c.res.status });
  };
}
