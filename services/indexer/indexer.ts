// Follows a deployment's events into SQLite, and serves what can be learnt from them.
import type { Hono } from 'hono';
import type { Config } from '#client/config.ts';
import type { Service } from '../lifecycle.ts';
import type { Logger } from '../logger.ts';
import type { RateLimitOptions } from '../rate-limit.ts';
import { secretsInRpcUrls } from '../secrets.ts';
import { createRoutes } from './api/routes.ts';
import { WriterThread } from './following/writer-thread.ts';
import { type Writer, writeInTurns } from './following/writer.ts';

export interface IndexerOptions extends RateLimitOptions {
  config: Config;
  /** A file, which is created if need be, or `:memory:`. */
  database: string;
  logger: Logger;
  /** Events to ask RPC for at a time. */
  pageSize?: number;
  /** An RPC server that is asked only for what the others have forgotten. */
  archiveUrl?: string;
  /** Gives the writing of a file a thread of its own, which logs to standard output. */
  isThreaded?: boolean;
}

export interface Indexer extends Service, Pick<Writer, 'broken' | 'refresh'> {
  /** Serves /health, /metrics, /openapi.json and /v1. */
  fetch: Hono['fetch'];
}

export const DEFAULT_EVENTS_PER_PAGE = 1000;

export function secretsOf({
  config,
  archiveUrl,
}: Pick<IndexerOptions, 'config' | 'archiveUrl'>): string[] {
  const ofArchive = archiveUrl ? secretsInRpcUrls({ ...config, rpcUrl: archiveUrl }) : [];
  return [...secretsInRpcUrls(config), ...ofArchive];
}

export function startIndexer(options: IndexerOptions): Indexer {
  const { config, database, logger, archiveUrl, pageSize = DEFAULT_EVENTS_PER_PAGE } = options;
  const secrets = secretsOf(options);
  const writing = { config, database, pageSize, archiveUrl, secrets };
  const writer =
    options.isThreaded && database !== ':memory:'
      ? new WriterThread(writing)
      : writeInTurns(writing, logger);
  return {
    fetch: createRoutes({ ...options, writer, secrets }).fetch,
    broken: writer.broken,
    refresh: () => writer.refresh(),
    stop: () => writer.stop(),
  };
}
