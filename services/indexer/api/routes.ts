import { Hono } from 'hono';
import { cors } from 'hono/cors';
import type { Config } from '#client/config.ts';
import { monitoringRoutes } from '#services/health.ts';
import type { Logger } from '#services/logger.ts';
import type { Writer } from '../following/writer.ts';
import { type IndexerHealth, readHealth } from '../status.ts';
import { answer, refusal } from './answer.ts';
import { indexerMetrics, timeRequests } from './metrics.ts';
import { describeApi } from './openapi.ts';
import { isEndpoint } from './params.ts';
import { rateLimit, type RateLimitOptions } from './rate-limit.ts';

interface RouteOptions extends RateLimitOptions {
  writer: Writer;
  config: Config;
  logger: Logger;
  secrets: string[];
}

const MAX_URL_LENGTH = 8192;

export function createRoutes(options: RouteOptions): Hono {
  const { writer, config, logger, secrets } = options;
  const health = (): IndexerHealth => readHealth(writer, config);
  const metrics = indexerMetrics(health);
  let description: object | undefined;
  return new Hono()
    .use(cors({ allowMethods: ['GET', 'HEAD'], exposeHeaders: ['retry-after'] }))
    .route('/', monitoringRoutes(health, { secrets, metrics }))
    .use(timeRequests(metrics), rateLimit(options))
    .get('/openapi.json', () =>
      Response.json((description ??= describeApi()), {
        headers: { 'cache-control': 'public, max-age=300' },
      }),
    )
    .all('/v1/:endpoint', ({ req }) => {
      const endpoint = req.param('endpoint');
      if (!isEndpoint(endpoint)) return refusal(404, 'There is no such endpoint.');
      if (req.method !== 'GET' && req.method !== 'HEAD') {
        return refusal(405, 'The indexer is read-only.', { allow: 'GET, HEAD' });
      }
      if (req.url.length > MAX_URL_LENGTH) {
        return refusal(414, `A URL may have at most ${MAX_URL_LENGTH} characters.`);
      }
      return answer(options, endpoint, new URL(req.url));
    })
    .notFound(() => refusal(404, 'The indexer serves /health, /metrics, /openapi.json and /v1/.'))
    .onError((err, { req }) => {
      logger.error({ err, path: req.path }, 'Could not answer a request');
      return refusal(500, 'The indexer could not answer.');
    });
}
