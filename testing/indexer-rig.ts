// Indexers for tests, on real files and real ports, removed when the test ends.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { onTestFinished } from 'vitest';
import type { Config } from '#client/config.ts';
import type { Params } from '#client/indexer/params.ts';
import type { Endpoint, Reply } from '#client/indexer/replies.ts';
import { readIndexer } from '#client/indexer/request.ts';
import { type IndexerOptions, startIndexer } from '#services/indexer/indexer.ts';
import type { IndexerHealth } from '#services/indexer/status.ts';
import { listen } from '#services/listen.ts';
import { silentLogger } from '#services/logger.ts';

export interface TestIndexer {
  url: string;
  /** The deployment's config, with this indexer in it. */
  config: Config;
  /** Through the app's own client, once the indexer has caught up. */
  ask<Name extends Endpoint>(endpoint: Name, params: Params[Name]): Promise<Reply<Name>>;
  /** After one more attempt to catch up. */
  health(): Promise<IndexerHealth>;
  stop(): Promise<void>;
}

/** A path that does not exist yet. */
export function temporaryFile(name: string): string {
  const folder = mkdtempSync(path.join(tmpdir(), 'conviction-indexer-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return path.join(folder, name);
}

export async function startTestIndexer(
  deployment: Config,
  options: Partial<IndexerOptions> = {},
): Promise<TestIndexer> {
  const defaults = { database: ':memory:', logger: silentLogger, requestsPerMinute: 0 };
  const indexer = startIndexer({ ...defaults, config: deployment, ...options });
  const { url, close } = await listen(indexer.fetch);
  const config = { ...deployment, indexerUrl: url };
  let stopped: Promise<void> | undefined;
  const stop = (): Promise<void> => (stopped ??= close().then(() => indexer.stop()));
  onTestFinished(stop);
  return {
    url,
    config,
    async ask(endpoint, params) {
      await indexer.refresh();
      return (await readIndexer({ config }, endpoint, params)).data;
    },
    async health() {
      await indexer.refresh();
      return (await (await fetch(`${url}/health`)).json()) as IndexerHealth;
    },
    stop,
  };
}

export function runSql(file: string, script: string): void {
  using db = new DatabaseSync(file);
  db.exec(script);
}

/** Every row of every table. */
export function dumpDatabase(file: string): Record<string, unknown[]> {
  using db = new DatabaseSync(file);
  const tables = db.prepare("SELECT name FROM sqlite_schema WHERE type = 'table'").all();
  return Object.fromEntries(
    tables.map(({ name }) => [name, db.prepare(`SELECT * FROM ${String(name)}`).all()]),
  );
}
