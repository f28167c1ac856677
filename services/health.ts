import { Hono } from 'hono';
import { type Listening, type ListenOptions, listen } from './listen.ts';
import type { Metrics } from './metrics.ts';
import { createScrubber } from './secrets.ts';

const statuses = ['starting', 'ok', 'degraded', 'failing'] as const;

export interface Health {
  /** `degraded` does its job with something to look into; `failing` leaves part of it undone. */
  status: (typeof statuses)[number];
}

interface Monitoring {
  /** A report may quote another server's error, so it is scrubbed like a log line. */
  secrets: readonly (string | undefined)[];
  /** Served at `/metrics`, with the gauge `status` added. */
  metrics?: Metrics;
}

/** `/health` is 503 unless the service is doing its job, so that a monitor need not read the body. */
export function monitoringRoutes(health: () => Health, { secrets, metrics }: Monitoring): Hono {
  const scrub = createScrubber(secrets);
  const routes = new Hono().get('/health', () => {
    const report = health();
    return new Response(scrub(JSON.stringify(report)), {
      status: report.status === 'ok' || report.status === 'degraded' ? 200 : 503,
      headers: { 'content-type': 'application/json', 'cache-control': 'no-store' },
    });
  });
  if (!metrics) return routes;
  const readStatus = (): Record<string, number> => {
    const { status } = health();
    return Object.fromEntries(statuses.map((each) => [each, Number(each === status)]));
  };
  metrics.gauge('status', '1 for the status that /health gives.', readStatus, 'status');
  return routes.get('/metrics', () => metrics.respond());
}

/** For a service with no other HTTP interface. */
export function serveHealth(
  health: () => Health,
  options: ListenOptions & Monitoring,
): Promise<Listening> {
  return listen(monitoringRoutes(health, options).fetch, options);
}
