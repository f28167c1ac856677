import { once } from 'node:events';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { Database } from '#services/sqlite/database.ts';
import { initialState } from './state.ts';
import type { Order, Report, ThreadData } from './thread.ts';
import type { Writer } from './writer.ts';

/** Little outlives a page of events, so more room for garbage would only take memory. */
const resourceLimits = { maxYoungGenerationSizeMb: 12 };

/** Holds the pools' indexes at 100,000 pools, which a search may walk. */
const QUERY_CACHE_KIB = 8 * 1024;

function openForQueries(file: string): Database {
  const db = new Database(file, { readOnly: true });
  db.exec(`PRAGMA cache_size = -${QUERY_CACHE_KIB}`);
  return db;
}

/** Writes on a thread and a connection of its own, so that neither side ever waits for the other. */
export class WriterThread implements Writer {
  db: Database | undefined;
  state = initialState;
  readonly broken: Promise<never>;
  readonly #thread: Worker;
  readonly #ended: Promise<unknown>;
  /** Oldest first, as the thread answers them. */
  readonly #refreshes: (() => void)[] = [];

  constructor(workerData: ThreadData) {
    const entry = new URL(`thread${path.extname(import.meta.url)}`, import.meta.url);
    this.#thread = new Worker(entry, { workerData, resourceLimits }).on(
      'message',
      (report: Report) => {
        if (report === 'opened') this.db = openForQueries(workerData.database);
        else if (report === 'refreshed') this.#refreshes.shift()?.();
        else this.state = report;
      },
    );
    this.broken = new Promise((_, reject) => this.#thread.on('error', reject));
    this.broken.catch(() => {});
    this.#ended = once(this.#thread, 'exit').catch(() => {});
  }

  refresh(): Promise<void> {
    this.#send('refresh');
    return new Promise((resolve) => this.#refreshes.push(resolve));
  }

  async stop(): Promise<void> {
    // A migration or a replay can take minutes. Each is one transaction, and is begun again.
    const isBusy = !this.db || this.state.isReplaying;
    // First, since the last connection to close folds the log into the file, which only a writer can.
    this.db?.close();
    this.db = undefined;
    if (isBusy) void this.#thread.terminate();
    else this.#send('stop');
    await this.#ended;
  }

  #send(order: Order): void {
    // oxlint-disable-next-line unicorn/require-post-message-target-origin -- a thread has no origin
    this.#thread.postMessage(order);
  }
}
