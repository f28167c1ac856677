import type { Hono } from 'hono';
import { createChain } from '#client/chain.ts';
import type { Config } from '#client/config.ts';
import type { Service } from '../lifecycle.ts';
import { type ApiParts, createPostsApi } from './api/api.ts';
import { openPosts } from './store/format.ts';

/** The API alone, for the demo: no rate limit, health or metrics, and so nothing of a server. */
export function startSandboxPosts(
  config: Config,
  sites: readonly string[],
  logger: ApiParts['logger'],
  database = ':memory:',
): Service & { fetch: Hono['fetch'] } {
  const db = openPosts(database, config);
  // The sandbox keeps a time of its own, so the age of its latest ledger says nothing.
  const chain = createChain({ ...config, ledgerCloseMs: 0 });
  const { fetch } = createPostsApi({ db, chain, sites, now: Date.now, logger });
  return { fetch, stop: async () => db.close() };
}
