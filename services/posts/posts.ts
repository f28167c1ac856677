// Posts for holders, as a public server runs them: the API, with limits, health and metrics around it.
import { Hono } from 'hono';
import { cors } from 'hono/cors';
import { createChain } from '#client/chain.ts';
import type { Config } from '#client/config.ts';
import { monitoringRoutes } from '../health.ts';
import type { Service } from '../lifecycle.ts';
import type { Logger } from '../logger.ts';
import { Metrics, timeRequests } from '../metrics.ts';
import { rateLimit, type RateLimitOptions } from '../rate-limit.ts';
import { secretsInRpcUrls } from '../secrets.ts';
import { createPostsApi } from './api/api.ts';
import { type PostsHealth, watchLedger } from './status.ts';
import { openPosts } from './store/format.ts';
import { countAll } from './store/posts.ts';

export interface PostsOptions extends RateLimitOptions {
  config: Config;
  /** The origins whose pages may sign in. */
  sites: readonly string[];
  /** A file, which is created if need be, or `:memory:`. */
  database: string;
  logger: Logger;
  /** Unix milliseconds. */
  now?: () => number;
}

export interface Posts extends Service {
  /** Serves /health, /metrics and /v1. */
  fetch: Hono['fetch'];
}

/** Each of them checks a signature or waits for the disk, so they get this share of the limit. */
const WRITE_SHARE = 0.1;
/** A reader is waiting, and a quick refusal serves them better than a late answer. */
const RPC_PATIENCE = { timeoutMs: 4000, retryDelaysMs: [250], holdUpMs: 2000 };

function endpointOf(path: string): string | undefined {
  return /^\/v1\/(?:creators\/\w+\/)?(challenge|tokens|news|posts)\b/.exec(path)?.[1];
}

export function startPosts(options: PostsOptions): Posts {
  const { config, sites, database, logger, now = Date.now } = options;
  const chain = createChain(config, RPC_PATIENCE);
  const db = openPosts(database, config);
  const running = new AbortController();
  let health: PostsHealth = { status: 'starting', problems: [] };
  void watchLedger({
    chain,
    now,
    logger,
    signal: running.signal,
    report: (next) => (health = next),
  });

  const metrics = new Metrics('posts');
  metrics.gauge('stored', 'Posts in the file, and their creators.', () => countAll(db), 'kind');
  const writesPerMinute = Math.ceil(options.requestsPerMinute * WRITE_SHARE);
  const { fetch } = new Hono()
    // Any origin: a token is sent on purpose, never by the browser as a cookie is.
    .use(cors({ exposeHeaders: ['retry-after'], maxAge: 7200 }))
    .route(
      '/',
      monitoringRoutes(() => health, { secrets: secretsInRpcUrls(config), metrics }),
    )
    .use(timeRequests(metrics, endpointOf), rateLimit(options))
    .on(
      ['POST', 'PUT', 'PATCH', 'DELETE'],
      '*',
      rateLimit({ ...options, requestsPerMinute: writesPerMinute }, 'sign-ins and changes'),
    )
    .route('/', createPostsApi({ db, chain, sites, now, logger }));
  return {
    fetch,
    async stop() {
      running.abort();
      db.close();
    },
  };
}
