// Indexers for tests, on real files and real ports, removed when the test ends.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { onTestFinished } from 'vitest';
import type { Config } from '#client/config.ts';
import {
  creatorSorts,
  type Params,
  periods,
  poolSorts,
  rankingKinds,
} from '#client/indexer/params.ts';
import { type Endpoint, poolStatuses, type Reply } from '#client/indexer/replies.ts';
import { readIndexer } from '#client/indexer/request.ts';
import { type IndexerOptions, startIndexer } from '#services/indexer/indexer.ts';
import type { IndexerHealth } from '#services/indexer/status.ts';
import { eventColumns, toRawEvent, type EventRow } from '#services/indexer/store/events.ts';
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

/** As version 1 held them, whichever version the file is of. */
function dumpEvents(db: DatabaseSync): unknown[] {
  if (db.prepare('PRAGMA user_version').get()?.user_version === 1)
    return db.prepare('SELECT * FROM events').all();
  const rows = db.prepare(`SELECT seq, time, name, ${eventColumns} FROM events`).all();
  return rows.map(({ seq, time, name, ...row }) => {
    const { id, ledger, contractId, txHash, topic, value } = toRawEvent(row as EventRow);
    const topics = JSON.stringify(topic);
    return { seq, id, ledger, time, contract: contractId, tx_hash: txHash, topics, value, name };
  });
}

/** In order, and without emptied terms, since how a search index is laid out depends on its past. */
function dumpTerms(db: DatabaseSync, table: string): unknown[] {
  const rows = db.prepare(`SELECT * FROM ${table} WHERE members != ''`).all();
  return rows.map((row) => ({ ...row, members: String(row.members).split('').sort() }));
}

function dumpTable(db: DatabaseSync, table: string): unknown[] {
  if (table === 'events') return dumpEvents(db);
  // A list that was filled and emptied counts the same as one that never was.
  if (table === 'tallies') return db.prepare('SELECT * FROM tallies WHERE count != 0').all();
  return table.endsWith('_terms')
    ? dumpTerms(db, table)
    : db.prepare(`SELECT * FROM ${table}`).all();
}

/** Every row of every table. */
export function dumpDatabase(file: string): Record<string, unknown[]> {
  using db = new DatabaseSync(file);
  const tables = db
    .prepare("SELECT name FROM pragma_table_list WHERE type = 'table' AND name NOT LIKE 'sqlite%'")
    .all();
  return Object.fromEntries(tables.map(({ name }) => [name, dumpTable(db, String(name))]));
}

/** The whole reply to each kind of question, for comparing two indexers. */
export async function allAnswers({ url }: TestIndexer, accounts: string[]): Promise<unknown[]> {
  const questions = [
    'totals',
    'commitments',
    'events?feed=activity&limit=100',
    'events?feed=activity&limit=100&order=oldest',
    'series?feed=stakes/0',
    'pools?search=a',
    ...poolSorts.map((sort) => `pools?sort=${sort}`),
    ...poolStatuses.map((status) => `pools?status=${status}`),
    ...creatorSorts.map((sort) => `creators?sort=${sort}`),
    ...periods.flatMap((period) => rankingKinds.map((by) => `rankings?period=${period}&by=${by}`)),
    ...accounts.flatMap((account) => [
      `profit?account=${account}`,
      `trends?creators=${account}`,
      `holders?creator=${account}`,
      `events?feed=account/${account}&limit=100`,
      `series?feed=trades/${account}`,
    ]),
  ];
  const ask = async (question: string): Promise<unknown> => [
    question,
    await (await fetch(`${url}/v1/${question}`)).json(),
  ];
  return Promise.all(questions.map(ask));
}
