// The side of the indexer that writes, as the side that answers sees it.
import { once } from 'node:events';
import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { Service } from '#services/lifecycle.ts';
import type { Logger } from '#services/logger.ts';
import { Database } from '#services/sqlite/database.ts';
import { openIndex } from '../store/open.ts';
import { Follower } from './follower.ts';
import { EventSource } from './source.ts';
import { type FollowerState, initialState } from './state.ts';
import type { Order, Report, ThreadData } from './thread.ts';

export interface Writer extends Service {
  /** For reading. Undefined until the file is in this release's format. */
  readonly db: Database | undefined;
  readonly state: FollowerState;
  /** Rejects if it can write no more, as when the file is refused. */
  readonly broken: Promise<never>;
  /** Resolves once an attempt that began after this call has caught up or failed. */
  refresh(): Promise<void>;
}

/** Little outlives a page of events, so more room for garbage would only take memory. */
const resourceLimits = { maxYoungGenerationSizeMb: 12 };

/** Takes turns with the queries, on one connection, as a database in memory must. */
export function writeInTurns(options: ThreadData, logger: Logger): Writer {
  const { config, database, pageSize, archiveUrl } = options;
  const source = new EventSource(config, pageSize);
  const db = openIndex(database, config);
  let state = initialState;
  const onState = (next: FollowerState): void => void (state = next);
  const follower = new Follower({ source, db, logger, archiveUrl, onState });
  return {
    db,
    get state() {
      return state;
    },
    broken: new Promise(() => {}),
    refresh: () => follower.refresh(),
    async stop() {
      await follower.stop();
      // Lets the readers who were waiting for a refresh have their answer.
      await setImmediate();
      db.close();
    },
  };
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
        if (report === 'opened') this.db = new Database(workerData.database, { readOnly: true });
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
