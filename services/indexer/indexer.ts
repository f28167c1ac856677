// Follows a deployment's events into SQLite, and serves what can be learnt from them.
import { setImmediate } from 'node:timers/promises';
import type { Hono } from 'hono';
import { createChain } from '#client/chain.ts';
import type { Config } from '#client/config.ts';
import type { Service } from '../lifecycle.ts';
import type { Logger } from '../logger.ts';
import type { RateLimitOptions } from './api/rate-limit.ts';
import { createRoutes } from './api/routes.ts';
import { Follower } from './follower.ts';
import { canDecodeMore, replay } from './store/ingest.ts';
import { openIndex } from './store/open.ts';

export interface IndexerOptions extends RateLimitOptions {
  config: Config;
  /** A file, which is created if need be, or `:memory:`. */
  database: string;
  logger: Logger;
  /** Events to ask RPC for at a time. */
  pageSize?: number;
}

export interface Indexer extends Service {
  /** Serves /health and /v1. */
  fetch: Hono['fetch'];
  /** Resolves once it has caught up with the network, or has tried and failed. */
  refresh(): Promise<void>;
}

export const DEFAULT_EVENTS_PER_PAGE = 1000;

export function startIndexer(options: IndexerOptions): Indexer {
  const { config, database, logger, pageSize = DEFAULT_EVENTS_PER_PAGE } = options;
  // The follower retries by itself, and a request under way delays a stop.
  const chain = createChain(config, {
    retryDelaysMs: [100],
    timeoutMs: 15_000,
    // The cursor keeps pages in order, and a lower ledger may be how a reset shows.
    acceptsOlder: true,
  });
  const db = openIndex(database, config);
  if (canDecodeMore(db, chain)) {
    logger.info('Replaying the stored events, since this release can read more of them');
    replay(db, chain);
  }
  const follower = new Follower({ chain, db, logger, pageSize });
  const routes = createRoutes({ ...options, db, follower, deployment: config.contracts.access });
  return {
    fetch: routes.fetch,
    refresh: () => follower.refresh(),
    async stop() {
      await follower.stop();
      // Lets the readers who were waiting for a refresh have their answer.
      await setImmediate();
      db.close();
    },
  };
}
