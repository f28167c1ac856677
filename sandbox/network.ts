import type * as xdr from '@stellar/stellar-sdk/xdr';
import { Executor } from './executor/executor.ts';
import { Entries, type SavedEntries } from './ledger/entries.ts';
import type { LedgerClose } from './ledger/header.ts';
import { History, type SavedHistory } from './ledger/history.ts';
import { createNativeAsset } from './ledger/native-asset.ts';
import { secondsPerLedger } from './ledger/settings.ts';
import { applyTransactions } from './transactions/apply.ts';
import { applyFunding } from './transactions/funding.ts';
import { Queue, type QueueStatus } from './transactions/queue.ts';
import { readSubmission } from './transactions/validate.ts';

/** A network's closed ledgers, as plain data that `structuredClone` can copy. Only this code reads it. */
export interface Snapshot {
  /** Of the latest ledger, in Unix seconds. */
  closeTime: number;
  entries: SavedEntries;
  history: SavedHistory;
}

/** The ledger, its clock and its queue. Nothing here waits, so nobody sees a ledger half closed. */
export class Network {
  readonly entries: Entries;
  history: History;
  readonly executor: Executor;
  readonly queue: Queue;
  #isHeld = false;
  #skippedSeconds = 0;
  #closesOnDemand = true;
  #timer: NodeJS.Timeout | undefined;
  readonly #wallClockMs: () => number;

  constructor(executorModule: WebAssembly.Module, wallClockMs: () => number, snapshot?: Snapshot) {
    this.entries = new Entries(snapshot?.entries);
    this.history = new History(snapshot?.history);
    this.executor = new Executor(executorModule, this.entries);
    this.queue = new Queue(this.entries);
    this.#wallClockMs = wallClockMs;
    const now = Math.floor(wallClockMs() / 1000);
    if (snapshot) {
      this.#skippedSeconds = Math.max(0, snapshot.closeTime - now);
      if (now > snapshot.closeTime) this.closeLedger();
    } else {
      this.history.ledgers.appendGenesis(now);
      createNativeAsset(this.entries, this.executor);
    }
  }

  snapshot(): Snapshot {
    const { entries, history } = this;
    return {
      closeTime: history.latest.closeTime,
      entries: entries.save(),
      history: history.save(),
    };
  }

  /** Takes on another network's state, and closes no more ledgers of its own. */
  mirror({ entries, history }: Snapshot): void {
    this.stop();
    this.#closesOnDemand = false;
    this.queue.clear();
    this.entries.replaceWith(entries);
    this.history = new History(history);
  }

  /** With 0, a ledger closes as soon as a transaction waits. */
  closeEvery(closeMs: number): void {
    clearInterval(this.#timer);
    this.#closesOnDemand = closeMs === 0;
    this.#applyWaiting();
    if (closeMs === 0) return;
    this.#timer = setInterval(() => this.closeLedger(), closeMs);
  }

  stop(): void {
    clearInterval(this.#timer);
  }

  /** Without a timer, an idle network catches up with the clock when it is next asked something. */
  catchUp(): void {
    const idleSeconds = this.nextLedger.closeTime - this.history.latest.closeTime;
    if (this.#closesOnDemand && idleSeconds >= secondsPerLedger) this.closeLedger();
  }

  /** The ledger that would close now. */
  get nextLedger(): LedgerClose {
    const { sequence, closeTime } = this.history.latest;
    const now = Math.floor(this.#wallClockMs() / 1000) + this.#skippedSeconds;
    return { sequence: sequence + 1, closeTime: Math.max(closeTime, now) };
  }

  /** Throws a `Refusal` if the transaction is not valid. */
  submit(envelope: xdr.TransactionEnvelope, hash: string): QueueStatus {
    const status = this.queue.add(readSubmission(envelope, hash, this.executor), this.nextLedger);
    if (this.#closesOnDemand) this.#applyWaiting();
    return status;
  }

  closeLedger(): void {
    const { entries, executor, queue, nextLedger: ledger } = this;
    queue.dropInvalid(ledger);
    const { submissions, inclusionFee } = this.#isHeld
      ? { submissions: [], inclusionFee: queue.inclusionFee }
      : queue.takeSet();
    const applied = applyTransactions(submissions, { entries, executor, ledger, inclusionFee });
    this.history.append(ledger, applied, inclusionFee);
  }

  hold(isHeld: boolean): void {
    this.#isHeld = isHeld;
    this.#applyWaiting();
  }

  advanceTime(seconds: number): void {
    this.#applyWaiting();
    this.#skippedSeconds += seconds;
    const ledgers = Math.max(1, Math.floor(seconds / secondsPerLedger));
    const ledger = { ...this.nextLedger, sequence: this.history.latest.sequence + ledgers };
    this.queue.dropInvalid(ledger);
    this.history.append(ledger, [], this.queue.inclusionFee);
  }

  /** Funds the account in a ledger of its own, and returns the transaction's hash. */
  fund(address: string): string {
    const ledger = this.nextLedger;
    const applied = applyFunding(this.entries, address, ledger.sequence);
    this.history.append(ledger, [applied], this.queue.inclusionFee);
    return applied.hash;
  }

  /** In as many ledgers as it takes. */
  #applyWaiting(): void {
    while (!this.#isHeld && this.queue.ready.length > 0) this.closeLedger();
  }
}
