// Works on gaps between two reads of new events: fills them from any server that has their ledgers,
// and until then takes the present state from the contracts.
import type { Config } from '#client/config.ts';
import { ClientError } from '#client/errors/errors.ts';
import type { Logger } from '#services/logger.ts';
import type { Database } from '#services/sqlite/database.ts';
import { fillGap } from '../store/ingest.ts';
import { readGaps, readProgress } from '../store/progress.ts';
import { Archives } from './archives.ts';
import { type Step, stateSteps } from './contract-state.ts';

interface MenderOptions {
  config: Config;
  archiveUrl?: string;
  db: Database;
  logger: Logger;
  replay: () => void;
  readThrough: (ledger: number) => Promise<void>;
}

/** New events wait for about this long. */
const TURN_MS = 500;
const ASK_AGAIN_MS = 60_000;
const RETRY_MS = 5000;

export class Mender {
  readonly #options: MenderOptions;
  readonly #archives: Archives;
  readonly #failures = new Map<'fill' | 'state', { message: string; retryAt: number }>();
  /** When each gap that no server had is asked for again, by its first ledger. */
  readonly #askAgainAt = new Map<number, number>();
  #steps: Generator<Step, undefined> | undefined;
  /** Kept until it has worked, so that a failure does not start the reading over. */
  #step: Step | undefined;

  constructor(options: MenderOptions) {
    this.#options = options;
    this.#archives = new Archives(options.config, options.archiveUrl);
  }

  get failure(): string | undefined {
    return this.#failures.values().next().value?.message;
  }

  /** Returns whether there is more to do at once. Never throws. */
  async work(): Promise<boolean> {
    const isFilling = await this.#takeTurn('fill', () => this.#fill());
    return (await this.#takeTurn('state', () => this.#readState())) || isFilling;
  }

  /** Repeats `step` for one turn, or until it returns that nothing is left. */
  async #takeTurn(task: 'fill' | 'state', step: () => Promise<boolean>): Promise<boolean> {
    const before = this.#failures.get(task);
    if (before && Date.now() < before.retryAt) return false;
    const until = performance.now() + TURN_MS;
    try {
      let isBusy = await step();
      this.#failures.delete(task);
      while (isBusy && performance.now() < until) isBusy = await step();
      return isBusy;
    } catch (err) {
      const details = err instanceof ClientError ? err.details : undefined;
      const message = details ?? (err instanceof Error ? err.message : String(err));
      if (message !== before?.message) this.#options.logger.warn({ err }, 'Cannot mend a gap');
      this.#failures.set(task, { message, retryAt: Date.now() + RETRY_MS });
      return false;
    }
  }

  async #fill(): Promise<boolean> {
    const { db, logger, replay } = this.#options;
    const gap = readGaps(db).find(
      ({ firstLedger }) => Date.now() >= (this.#askAgainAt.get(firstLedger) ?? 0),
    );
    if (!gap) {
      if (!readProgress(db).needsReplay) return false;
      replay();
      this.#steps = this.#step = undefined;
      return true;
    }
    const found = await this.#archives.read(gap);
    if (found) fillGap(db, gap, found, found.events);
    if (found?.firstLedger !== gap.firstLedger)
      this.#askAgainAt.set(gap.firstLedger, Date.now() + ASK_AGAIN_MS);
    else if (found.lastLedger === gap.lastLedger) logger.info('Filled a gap');
    return true;
  }

  async #readState(): Promise<boolean> {
    const { db, logger } = this.#options;
    if (readProgress(db).isStateRead || readGaps(db).length === 0) return false;
    this.#steps ??= stateSteps(this.#options);
    this.#step ??= this.#steps.next().value;
    if (this.#step) {
      await this.#step();
      this.#step = undefined;
      return true;
    }
    this.#steps = undefined;
    db.run('UPDATE progress SET is_state_read = 1');
    logger.info('Read the present state from the contracts');
    return false;
  }
}
