import { Hono } from 'hono';
import { cors } from 'hono/cors';
import { monitoringRoutes } from '#services/health.ts';
import { timeRequests } from '#services/metrics.ts';
import { rateLimit, type RateLimitOptions } from '#services/rate-limit.ts';
import { refusal } from '#services/refusal.ts';
import { type IndexerHealth, readHealth } from '../status.ts';
import { endpointOf, indexerMetrics } from './metrics.ts';
import { describeApi } from './openapi.ts';
import { answerFailure, type QueryOptions, queryRoutes } from './query-routes.ts';

interface RouteOptions extends QueryOptions, RateLimitOptions {
  secrets: string[];
}

export function createRoutes(options: RouteOptions): Hono {
  const { writer, config, logger, secrets } = options;
  const health = (): IndexerHealth => readHealth(writer, config);
  const metrics = indexerMetrics(health);
  let description: object | undefined;
  return new Hono()
    .use(cors({ allowMethods: ['GET', 'HEAD'], exposeHeaders: ['retry-after'] }))
    .route('/', monitoringRoutes(health, { secrets, metrics }))
    .use(timeRequests(metrics, endpointOf), rateLimit(options))
    .get('/openapi.json', () =>
      Response.json((description ??= describeApi()), {
        headers: { 'cache-control': 'public, max-age=300' },
      }),
    )
    .route('/', queryRoutes(options))
    .notFound(() => refusal(404, 'The indexer serves /health, /metrics, /openapi.json and /v1/.'))
    .onError(answerFailure(logger));
}
