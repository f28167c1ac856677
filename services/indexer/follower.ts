import type { Chain } from '#client/chain.ts';
import { sleep } from '#client/sleep.ts';
import type { Service } from '../lifecycle.ts';
import type { Logger } from '../logger.ts';
import { NetworkResetError, type NextPage, readNextPage, verifyDeployment } from './source.ts';
import type { Database } from './store/database.ts';
import { ingest, lastWholeLedger } from './store/ingest.ts';
import { readProgress, saveDeployLedger } from './store/progress.ts';
import { wordPricePools } from './tables/price-questions.ts';

export interface FollowerOptions {
  chain: Chain;
  db: Database;
  logger: Logger;
  /** Events a request. A page is stored in one go, and nothing else runs meanwhile. */
  pageSize: number;
}

const DEFAULT_LEDGER_MS = 5000;
const FIRST_RETRY_MS = 100;
const MAX_RETRY_MS = 10_000;
/** A network that is reset and then passes our cursor gives no error, so this is asked anyway. */
const VERIFY_EVERY_MS = 60_000;
const STALLED_AFTER_MS = 60_000;

/** Reads RPC's events into the database, once a ledger and whenever a reader wants the latest. */
export class Follower implements Service {
  /** Undefined until RPC has answered. */
  latestLedger: number | undefined;
  /** Why the last attempt failed, if it did. */
  failure: Error | undefined;
  #isCaughtUp = false;
  /** Since the last page was stored, so that a backlog read over a flaky link keeps its pace. */
  #failures = 0;
  #lastNewLedgerAt = 0;
  #verifiedAt = -Infinity;
  /** Readers who wait for an attempt that has not begun. */
  #waiting: PromiseWithResolvers<void> | undefined;
  #wake = new AbortController();
  readonly #stopping = new AbortController();
  readonly #options: FollowerOptions;
  /** 0 where ledgers close on demand. */
  readonly #ledgerMs: number;
  readonly #running: Promise<void>;

  constructor(options: FollowerOptions) {
    this.#options = options;
    this.#ledgerMs = options.chain.config.ledgerCloseMs ?? DEFAULT_LEDGER_MS;
    this.#running = this.#run();
  }

  get isReset(): boolean {
    return this.failure instanceof NetworkResetError;
  }

  /** RPC answers, but has itself stopped following the network. */
  get isStalled(): boolean {
    const quietMs = Date.now() - this.#lastNewLedgerAt;
    return this.#isCaughtUp && this.#ledgerMs > 0 && quietMs > STALLED_AFTER_MS + this.#ledgerMs;
  }

  get isBehind(): boolean {
    return !this.#isCaughtUp || this.isStalled;
  }

  /** Resolves once an attempt that began after this call has caught up or failed. */
  refresh(): Promise<void> {
    if (this.#stopping.signal.aborted) return Promise.resolve();
    this.#waiting ??= Promise.withResolvers();
    this.#wake.abort();
    return this.#waiting.promise;
  }

  async stop(): Promise<void> {
    this.#stopping.abort();
    this.#wake.abort();
    await this.#running;
    this.#waiting?.resolve();
  }

  async #run(): Promise<void> {
    const { signal } = this.#stopping;
    while (!signal.aborted) {
      const served = this.#waiting;
      this.#waiting = undefined;
      this.#wake = new AbortController();
      await this.#attempt();
      served?.resolve();
      const retryMs = Math.min(FIRST_RETRY_MS * 2 ** (this.#failures - 1), MAX_RETRY_MS);
      // Readers cannot cut this first pause short, so a crowd of them cannot flood RPC.
      await sleep(this.failure ? retryMs : this.#ledgerMs / 20, signal);
      if (!this.failure) await sleep(Math.max(this.#ledgerMs, 1000), this.#wake.signal);
    }
  }

  async #attempt(): Promise<void> {
    const { logger } = this.#options;
    try {
      await this.#verify();
      await this.#catchUp();
      await wordPricePools(this.#options.db, this.#options.chain);
      if (this.failure) logger.info('Following the network again');
      this.failure = undefined;
    } catch (error) {
      const failure = error instanceof Error ? error : new Error(String(error));
      const isNews = failure.message !== this.failure?.message;
      if (isNews) logger.warn({ err: failure }, 'Cannot follow the network');
      this.failure = failure;
      this.#failures += 1;
      this.#isCaughtUp = false;
    }
  }

  async #verify(): Promise<void> {
    if (!this.isReset && Date.now() - this.#verifiedAt < VERIFY_EVERY_MS) return;
    const { chain, db } = this.#options;
    saveDeployLedger(db, await verifyDeployment(chain, readProgress(db)));
    // A stuck server still answers the rest. Failing this moves the client on to its next.
    if (this.isStalled) await chain.rpc.getHealth();
    this.#verifiedAt = Date.now();
  }

  async #catchUp(): Promise<void> {
    const { chain, db, pageSize } = this.#options;
    const progress = readProgress(db);
    let coming: Promise<NextPage> | undefined = readNextPage(chain, progress, pageSize);
    while (coming) {
      const next: NextPage = await coming;
      const { page } = next;
      coming = undefined;
      if (!page.isCaughtUp && !this.#stopping.signal.aborted) {
        // RPC works on the following page while this one is stored. If storing fails, it is dropped.
        const after = { ...progress, cursor: page.cursor, ledger: lastWholeLedger(page) };
        coming = readNextPage(chain, after, pageSize);
        coming.catch(() => {});
        // Storing blocks the thread, so the request must leave first.
        await sleep(1, this.#stopping.signal);
      }
      this.#store(next);
    }
  }

  #store({ page, gap }: NextPage): void {
    const { db, logger } = this.#options;
    ingest(db, page, gap);
    this.#failures = 0;
    if (gap) logger.warn(gap, 'RPC had forgotten these ledgers, so their events are missing');
    const undecoded = page.events.filter(({ name }) => !name).length;
    if (undecoded > 0) logger.warn({ undecoded }, 'Kept events that this release cannot read');
    if (page.latestLedger !== this.latestLedger) this.#lastNewLedgerAt = Date.now();
    if (page.isCaughtUp && !this.#isCaughtUp)
      logger.info({ ledger: page.latestLedger }, 'Caught up');
    this.latestLedger = page.latestLedger;
    this.#isCaughtUp = page.isCaughtUp;
  }
}
