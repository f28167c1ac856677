import type * as xdr from '@stellar/stellar-sdk/xdr';
import { Executor } from './executor/executor.ts';
import { Entries } from './ledger/entries.ts';
import type { LedgerClose } from './ledger/header.ts';
import { History } from './ledger/history.ts';
import { minInclusionFee, secondsPerLedger } from './ledger/settings.ts';
import { applyTransactions } from './transactions/apply.ts';
import { applyFunding } from './transactions/funding.ts';
import { Refusal } from './transactions/refusal.ts';
import {
  checkAgainstLedger,
  checkBid,
  checkSignatures,
  readSubmission,
  type Submission,
} from './transactions/validate.ts';

/** The ledger, its clock and its queue. Everything that touches them runs inside `exclusively`. */
export class Network {
  readonly entries = new Entries();
  readonly history: History;
  readonly executor: Executor;
  inclusionFee = minInclusionFee;
  #isHeld = false;
  #skippedSeconds = 0;
  /** By source account, in order of arrival. */
  readonly #waiting = new Map<string, Submission>();
  #closesOnDemand = true;
  #timer: NodeJS.Timeout | undefined;
  readonly #wallClockMs: () => number;
  #lastTask: Promise<unknown> = Promise.resolve();

  constructor(executorPath: string, wallClockMs: () => number) {
    this.executor = new Executor(executorPath, () => this.entries.takeWrites());
    this.history = new History(Math.floor(wallClockMs() / 1000));
    this.#wallClockMs = wallClockMs;
  }

  /** With 0, a ledger closes as soon as a transaction waits. */
  closeEvery(closeMs: number): void {
    clearInterval(this.#timer);
    this.#closesOnDemand = closeMs === 0;
    this.#inBackground(() => this.#applyWaiting());
    if (closeMs === 0) return;
    this.#timer = setInterval(() => this.#inBackground(() => this.closeLedger()), closeMs);
  }

  stop(): Promise<void> {
    clearInterval(this.#timer);
    return this.#lastTask.then(() => this.executor.stop());
  }

  /** Runs tasks one at a time, so that none sees a ledger half closed. */
  exclusively<T>(task: () => T | Promise<T>): Promise<T> {
    const result = this.#lastTask.then(async () => {
      // Without a timer, an idle network catches up when it is next asked something.
      const idleSeconds = this.nextLedger.closeTime - this.history.latest.closeTime;
      if (this.#closesOnDemand && idleSeconds >= secondsPerLedger) await this.closeLedger();
      return task();
    });
    this.#lastTask = result.catch(() => undefined);
    return result;
  }

  /** The ledger that would close now. */
  get nextLedger(): LedgerClose {
    const { sequence, closeTime } = this.history.latest;
    const now = Math.floor(this.#wallClockMs() / 1000) + this.#skippedSeconds;
    return { sequence: sequence + 1, closeTime: Math.max(closeTime, now) };
  }

  /** Throws a `Refusal` if the transaction is not valid. */
  async submit(
    envelope: xdr.TransactionEnvelope,
    hash: string,
  ): Promise<'PENDING' | 'DUPLICATE' | 'TRY_AGAIN_LATER'> {
    const submission = await readSubmission(envelope, hash, this.executor);
    const ahead = this.#waiting.get(submission.source);
    if (ahead?.hash === hash) return 'DUPLICATE';
    if (ahead && submission.tx.seqNum >= ahead.tx.seqNum) return 'TRY_AGAIN_LATER';
    checkBid(submission, this.inclusionFee);
    checkAgainstLedger(submission, this.entries, this.nextLedger);
    checkSignatures(submission);
    this.#waiting.set(submission.source, submission);
    if (this.#closesOnDemand && !this.#isHeld) await this.closeLedger();
    return 'PENDING';
  }

  async closeLedger(): Promise<void> {
    const { entries, executor, inclusionFee, nextLedger: ledger } = this;
    const ready = this.#takeReady(ledger);
    const applied = await applyTransactions(ready, { entries, executor, ledger, inclusionFee });
    this.history.append(ledger, applied);
  }

  async hold(isHeld: boolean): Promise<void> {
    this.#isHeld = isHeld;
    await this.#applyWaiting();
  }

  async advanceTime(seconds: number): Promise<void> {
    await this.#applyWaiting();
    this.#skippedSeconds += seconds;
    const ledgers = Math.max(1, Math.floor(seconds / secondsPerLedger));
    const ledger = { ...this.nextLedger, sequence: this.history.latest.sequence + ledgers };
    this.#dropInvalid(ledger);
    this.history.append(ledger, []);
  }

  /** Funds the account in a ledger of its own, and returns the transaction's hash. */
  fund(address: string): string {
    const ledger = this.nextLedger;
    const applied = applyFunding(this.entries, address, ledger.sequence);
    this.history.append(ledger, [applied]);
    return applied.hash;
  }

  #inBackground(task: () => Promise<void>): void {
    this.exclusively(task).catch((error: unknown) => {
      console.error('The sandbox could not close a ledger.', error);
    });
  }

  async #applyWaiting(): Promise<void> {
    if (!this.#isHeld && this.#waiting.size > 0) await this.closeLedger();
  }

  /** A transaction that a surge has outbid keeps waiting. */
  #takeReady(ledger: LedgerClose): Submission[] {
    this.#dropInvalid(ledger);
    if (this.#isHeld) return [];
    const ready = [...this.#waiting.values()].filter(({ bid }) => bid >= this.inclusionFee);
    for (const { source } of ready) this.#waiting.delete(source);
    return ready;
  }

  /** Like the network, this tells nobody: the sender sees its time bound pass. */
  #dropInvalid(ledger: LedgerClose): void {
    for (const submission of this.#waiting.values()) {
      try {
        checkAgainstLedger(submission, this.entries, ledger);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        this.#waiting.delete(submission.source);
      }
    }
  }
}
