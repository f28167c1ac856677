// What every service tells Prometheus.
import type { MiddlewareHandler } from 'hono';
import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';

let processRegistry: Registry | undefined;

/** Made at the first scrape, and once: its monitors run for as long as the process does. */
function processMetrics(): Registry {
  if (!processRegistry) collectDefaultMetrics({ register: (processRegistry = new Registry()) });
  return processRegistry;
}

/** A value, or one for each value of the gauge's label. Null is unknown, and is left out. */
type Reading = number | null | Record<string, number>;

/** A service's own metrics. Each name is given the prefix `conviction_<service>_`. */
export class Metrics {
  /** For counters and histograms. */
  readonly registry = new Registry();
  readonly prefix: string;

  constructor(service: string) {
    this.prefix = `conviction_${service}_`;
  }

  /** Read at each scrape, so that it cannot go stale. */
  gauge(name: string, help: string, read: () => Reading, label?: string): void {
    const gauge: Gauge = new Gauge({
      name: this.prefix + name,
      help,
      labelNames: label ? [label] : [],
      registers: [],
      collect() {
        const reading = read();
        gauge.reset();
        if (reading === null) gauge.remove();
        else if (typeof reading === 'number') gauge.set(reading);
        else for (const [key, value] of Object.entries(reading)) gauge.labels(key).set(value);
      },
    });
    this.registry.registerMetric(gauge);
  }

  /** The answer to `GET /metrics`. */
  async respond(): Promise<Response> {
    const all = Registry.merge([this.registry, processMetrics()]);
    return new Response(await all.metrics(), {
      headers: { 'content-type': all.contentType, 'cache-control': 'no-store' },
    });
  }
}

/** `endpointOf` names only real ones: a label for each path that anyone makes up would grow without end. */
export function timeRequests(
  { prefix, registry }: Metrics,
  endpointOf: (path: string) => string | undefined,
): MiddlewareHandler {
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
    end({ endpoint: endpointOf(c.req.path) ?? 'other', code: c.res.status });
  };
}
