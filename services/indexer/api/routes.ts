import { Hono } from 'hono';
import { cors } from 'hono/cors';
import type { Params } from '#client/indexer/params.ts';
import type { Endpoint, Reply } from '#client/indexer/replies.ts';
import { sleep } from '#client/sleep.ts';
import { monitoringRoutes } from '#services/health.ts';
import type { Logger } from '#services/logger.ts';
import type { Follower } from '../follower.ts';
import { readHealth, readSync } from '../status.ts';
import type { Database } from '../store/database.ts';
import { queryCommitments } from '../tables/commitments.ts';
import { queryCreators, queryHolders } from '../tables/creators.ts';
import { queryEvents, querySeries } from '../tables/feeds.ts';
import { queryProfit, queryTotals } from '../tables/money.ts';
import { queryPools } from '../tables/pool-search.ts';
import { queryRankings } from '../tables/rankings.ts';
import type { Wire } from '../tables/select.ts';
import { isEndpoint, parseQuery } from './params.ts';
import { rateLimit, type RateLimitOptions } from './rate-limit.ts';

interface RouteOptions extends RateLimitOptions {
  db: Database;
  follower: Follower;
  /** The address of the access contract. */
  deployment: string;
  logger: Logger;
}

const MAX_URL_LENGTH = 8192;
/** Well inside the client's time-out. After it, the answer says that it is behind. */
const FRESH_WAIT_MS = 2000;

type Query<Name extends Endpoint> = (
  db: Database,
  params: Params[Name],
) => Reply<Name> | Wire<Reply<Name>>;

const queries: { [Name in Endpoint]: Query<Name> } = {
  creators: queryCreators,
  holders: queryHolders,
  pools: queryPools,
  rankings: queryRankings,
  commitments: queryCommitments,
  profit: queryProfit,
  totals: queryTotals,
  events: queryEvents,
  series: querySeries,
};

function refusal(status: number, error: string, headers?: HeadersInit): Response {
  return Response.json({ error }, { status, headers });
}

async function refreshInTime(follower: Follower): Promise<boolean> {
  // While RPC fails, the next attempt may be many seconds away.
  if (follower.failure) return false;
  const done = new AbortController();
  void follower.refresh().then(() => done.abort());
  await sleep(FRESH_WAIT_MS, done.signal);
  return done.signal.aborted;
}

async function answer<Name extends Endpoint>(
  { db, follower, deployment }: RouteOptions,
  endpoint: Name,
  url: URL,
): Promise<Response> {
  const query = parseQuery(endpoint, url.searchParams);
  if ('problem' in query) return refusal(400, query.problem);
  const isLate = query.isFresh && !(await refreshInTime(follower));
  if (follower.isReset) return refusal(410, 'This history is of a network that has been reset.');
  const sync = readSync(db, follower, deployment);
  const data = queries[endpoint](db, query.params);
  const body = JSON.stringify(
    { data, sync: { ...sync, isBehind: sync.isBehind || isLate } },
    (_key, value: unknown) => (typeof value === 'bigint' ? String(value) : value),
  );
  return new Response(body, {
    headers: {
      'content-type': 'application/json',
      'cache-control': 'no-store',
      'x-content-type-options': 'nosniff',
    },
  });
}

export function createRoutes(options: RouteOptions): Hono {
  const { db, follower, logger } = options;
  return new Hono()
    .use(cors({ allowMethods: ['GET', 'HEAD'], exposeHeaders: ['retry-after'] }))
    .route(
      '/',
      monitoringRoutes(() => readHealth(db, follower), { secrets: [] }),
    )
    .use(rateLimit(options))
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
    .notFound(() => refusal(404, 'The indexer serves /health and /v1/.'))
    .onError((err, { req }) => {
      logger.error({ err, path: req.path }, 'Could not answer a request');
      return refusal(500, 'The indexer could not answer.');
    });
}
