import { read } from '#client/calls/read.ts';
import { WrongNetworkError } from '#client/errors/errors.ts';
import { laggingFailure } from '#client/rpc/failures.ts';
import { sleep } from '#client/sleep.ts';
import type { Service } from '#services/lifecycle.ts';
import type { Logger } from '#services/logger.ts';
import type { Database } from '#services/sqlite/database.ts';
import { Mender } from '../gaps/mender.ts';
import { endingAt, lastWholeLedger } from '../store/event-ids.ts';
import { canDecodeMore, ingest, replay } from '../store/ingest.ts';
import { hasGap, readProgress, saveDeployLedger } from '../store/progress.ts';
import { wordPricePools } from '../tables/price-questions.ts';
import { readSetting, saveBaseToken } from '../tables/settings.ts';
import { type EventSource, NetworkResetError, type NextPage } from './source.ts';
import { type FollowerState, initialState, isStalled, ledgerMsOf } from './state.ts';

export interface FollowerOptions {
  source: EventSource;
  db: Database;
  logger: Logger;
  /** A server that is asked only for what the others have forgotten. */
  archiveUrl?: string;
  /** Whether queries use `db` too. */
  isShared: boolean;
  onState(state: FollowerState): void;
}

const FIRST_RETRY_MS = 100;
const MAX_RETRY_MS = 10_000;
/** A network that is reset and then passes our cursor gives no error, so this is asked anyway. */
const VERIFY_EVERY_MS = 60_000;
/** Of a backlog. The first commits come sooner, so that a short run gets somewhere too. */
const PAGES_PER_COMMIT = 16;

/** Reads RPC's events into the database, once a ledger and whenever a reader wants the latest. */
export class Follower implements Service {
  #state = initialState;
  /** Since the last page was stored, so that a backlog read over a flaky link keeps its pace. */
  #failures = 0;
  #verifiedAt = -Infinity;
  /** Readers who wait for an attempt that has not begun. */
  #waiting: PromiseWithResolvers<void> | undefined;
  #wake = new AbortController();
  readonly #stopping = new AbortController();
  readonly #options: FollowerOptions;
  readonly #ledgerMs: number;
  readonly #mender: Mender;
  readonly #running: Promise<void>;

  constructor(options: FollowerOptions) {
    const { source, db } = options;
    this.#options = options;
    this.#ledgerMs = ledgerMsOf(source.chain.config);
    this.#mender = new Mender({
      ...options,
      config: source.chain.config,
      replay: () => this.#replay(),
      readThrough: (ledger) => this.#readThrough(ledger),
    });
    if (!readProgress(db).isBuilt || canDecodeMore(db, source.chain)) this.#replay();
    this.#running = this.#run();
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

  #report(change: Partial<FollowerState>): void {
    this.#state = { ...this.#state, ...change };
    this.#options.onState(this.#state);
  }

  async #run(): Promise<void> {
    const { signal } = this.#stopping;
    while (!signal.aborted) {
      const served = this.#waiting;
      this.#waiting = undefined;
      this.#wake = new AbortController();
      await this.#attempt();
      served?.resolve();
      const { failure } = this.#state;
      const isMending = !failure && !signal.aborted && (await this.#mender.work());
      this.#report({ gapFailure: this.#mender.failure });
      // A replay leaves it behind.
      if (isMending || (!failure && !this.#state.isCaughtUp)) continue;
      const retryMs = Math.min(FIRST_RETRY_MS * 2 ** (this.#failures - 1), MAX_RETRY_MS);
      // Readers cannot cut this first pause short, so a crowd of them cannot flood RPC.
      await sleep(failure ? retryMs : this.#ledgerMs / 20, signal);
      if (!failure) await sleep(Math.max(this.#ledgerMs, 1000), this.#wake.signal);
    }
  }

  async #attempt(): Promise<void> {
    const { db, logger, source } = this.#options;
    try {
      await this.#verify();
      if (hasGap(db)) await this.#learnBaseToken();
      await this.#catchUp().finally(() => db.commit());
      await wordPricePools(db, source.chain);
      this.#recover();
    } catch (err) {
      let failure = err instanceof Error ? err.message : String(err);
      if (err instanceof WrongNetworkError) failure = `${err.problem}. Correct the RPC URL.`;
      if (failure !== this.#state.failure) logger.warn({ err }, 'Cannot follow the network');
      this.#failures += 1;
      this.#report({ failure, isReset: err instanceof NetworkResetError, isCaughtUp: false });
    }
  }

  #recover(): void {
    if (!this.#state.failure) return;
    this.#options.logger.info('Following the network again');
    this.#report({ failure: undefined, isReset: false });
  }

  async #verify(): Promise<void> {
    if (!this.#state.isReset && Date.now() - this.#verifiedAt < VERIFY_EVERY_MS) return;
    const { source, db } = this.#options;
    saveDeployLedger(db, await source.verify(readProgress(db)));
    // A stuck server still answers the rest. Failing this moves the client on to its next.
    if (isStalled(this.#state, this.#ledgerMs)) await source.chain.rpc.getHealth();
    this.#verifiedAt = Date.now();
  }

  /** The event that names it may lie in a gap, and no stake can be ranked without it. */
  async #learnBaseToken(): Promise<void> {
    const { db, source } = this.#options;
    if (readSetting(db, 'baseToken')) return;
    saveBaseToken(db, (await read(source.chain, source.chain.markets.get_config())).base_token);
  }

  async #catchUp(): Promise<void> {
    const { source, db, isShared } = this.#options;
    const progress = readProgress(db);
    let coming: Promise<NextPage> | undefined = source.next(progress);
    for (let count = 1, commitAt = 1; coming; count++) {
      const next: NextPage = await coming;
      const { page } = next;
      coming = undefined;
      if (next.gap) await this.#learnBaseToken();
      if (!page.isCaughtUp && !this.#stopping.signal.aborted) {
        // RPC works on the following page while this one is stored. If storing fails, it is dropped.
        coming = source.next({ ...progress, cursor: page.cursor, ledger: lastWholeLedger(page) });
        coming.catch(() => {});
        // Storing blocks the thread, so the request must leave first.
        await sleep(1, this.#stopping.signal);
      }
      if (coming && !isShared) db.hold();
      else db.commit();
      this.#store(next);
      if (count === commitAt) {
        db.commit();
        commitAt += Math.min(commitAt, PAGES_PER_COMMIT);
      }
      // The end of a backlog may be hours away.
      if (coming) this.#recover();
    }
  }

  /** Leaves the index at the end of just this ledger. */
  async #readThrough(ledger: number): Promise<void> {
    const { source, db } = this.#options;
    for (let at = readProgress(db); at.ledger !== ledger; at = readProgress(db)) {
      if (at.ledger > ledger) throw laggingFailure('simulateTransaction', ledger, at.ledger);
      const { page, gap } = await source.next(at);
      if (page.latestLedger < ledger) throw laggingFailure('getEvents', page.latestLedger, ledger);
      this.#store({ page: gap ? page : endingAt(ledger, page), gap });
    }
  }

  #store({ page, gap }: NextPage): void {
    const { db, logger } = this.#options;
    const { isCaughtUp, latestLedger } = page;
    ingest(db, page, gap);
    this.#failures = 0;
    if (gap) logger.warn(gap, 'RPC had forgotten these ledgers, so their events are missing');
    const undecoded = page.events.filter(({ name }) => !name).length;
    if (undecoded > 0) logger.warn({ undecoded }, 'Kept events that this release cannot read');
    const before = this.#state;
    const isNew = latestLedger !== before.latestLedger;
    this.#report({ isCaughtUp, latestLedger, ...(isNew && { latestSeenAt: Date.now() }) });
    if (isCaughtUp && !before.isCaughtUp) logger.info({ ledger: latestLedger }, 'Caught up');
  }

  #replay(): void {
    const { db, logger, source } = this.#options;
    logger.info('Counting the stored events again');
    this.#report({ isReplaying: true, isCaughtUp: false });
    try {
      replay(db, source.chain);
    } finally {
      this.#report({ isReplaying: false });
    }
  }
}
