// Takes a signed transaction to its end. The only thing ever sent is the same envelope, so no fault
// can pay twice; and nothing is called failed or expired until the ledger rules it out.
import { RpcError } from '../errors/errors.ts';
import { readAccount } from '../ledger/accounts.ts';
import type { Network } from '../rpc/network.ts';
import type { AppliedTransaction } from '../rpc/replies.ts';
import { sleep } from '../sleep.ts';
import { noteOutbid } from './bid.ts';
import { predatesReset, type TransactionRecord } from './records.ts';
import { OUTBID, readResultCode, type ResultCode } from './result-codes.ts';

export type Ending =
  | { kind: 'applied'; transaction: AppliedTransaction }
  | { kind: 'refused'; reason: ResultCode }
  | { kind: 'expired' }
  /** Stopped, out of patience, too old for the server to say, or from before a reset. */
  | { kind: 'unknown' };

export interface FollowOptions {
  signal?: AbortSignal;
  /** How long to bear an RPC server that does not answer. Two minutes by default. */
  patienceMs?: number;
}

const MIN_POLL_MS = 25;
const MAX_POLL_MS = 300;
/** The pause for one ledger's time after sending, within which most transactions get in. */
const EAGER_POLL_MS = 200;
const MAX_BACKOFF_MS = 5000;
/** A queued transaction can be dropped without notice, so it is sent again after this many ledgers. */
const RESEND_LEDGERS = 3;
/** RPC calls itself unhealthy when its latest ledger is this old. */
const STALL_MS = 30_000;

class Follower {
  readonly #network: Network;
  readonly #record: TransactionRecord;
  /** Whether a copy may sit in some node's queue. If so, one node's refusal is not the last word. */
  #mayBeQueued: boolean;
  /** A node that has yet to reach this ledger may refuse for want of what the others know. */
  readonly #knownLedger: number;
  #progress = { ledger: 0, at: performance.now() };
  #sendAt = 0;
  #refusal: ResultCode | undefined;

  constructor(network: Network, record: TransactionRecord, mayBeQueued: boolean) {
    this.#network = network;
    this.#record = record;
    this.#mayBeQueued = mayBeQueued;
    this.#knownLedger = network.rpc.progress.latest;
  }

  async step(): Promise<Ending | undefined> {
    if (performance.now() >= this.#sendAt) await this.#send();
    const { hash, account, sequence, builtAt, validUntil } = this.#record;
    const refusal = this.#refusal;
    // Read first, so that the look-up after it covers whichever ledger used the sequence number.
    const state = refusal && (await readAccount(this.#network, account));
    const found = await this.#network.rpc.getTransaction(hash);
    if (found.status !== 'NOT_FOUND') return { kind: 'applied', transaction: found };

    const head = { ledger: found.latestLedger, time: found.latestLedgerCloseTime };
    if (predatesReset(this.#record, head)) return { kind: 'unknown' };
    const isPastDeadline = head.time > validUntil;
    const mayBeForgotten = found.oldestLedger > builtAt.ledger + 1;
    if (mayBeForgotten && isPastDeadline) return this.#judgeForgotten();
    if (refusal && state) {
      const isSequenceUsed = state.account !== undefined && state.account.sequence >= sequence;
      if (isSequenceUsed && !mayBeForgotten && found.latestLedger >= state.latestLedger)
        return { kind: 'refused', reason: refusal };
      // A bad sequence is also what a node says of a transaction that it has just applied.
      if (!this.#mayBeQueued && refusal.code !== 'txBadSeq')
        return { kind: 'refused', reason: refusal };
    }
    if (isPastDeadline) return { kind: 'expired' };
    await this.#watchForStall(head.ledger);
    return undefined;
  }

  /** A stuck server says "not found" for ever. Its failing `getHealth` moves us on to the next. */
  async #watchForStall(ledger: number): Promise<void> {
    const isStalled = performance.now() - this.#progress.at > STALL_MS;
    if (ledger > this.#progress.ledger) this.#progress = { ledger, at: performance.now() };
    else if (isStalled) await this.#network.rpc.getHealth();
  }

  async #send(): Promise<void> {
    const { rpc, ledgerCloseMs } = this.#network;
    const reply = await rpc.sendTransaction(this.#record.envelope).catch((error: unknown) => {
      if (error instanceof RpcError) return undefined;
      throw error;
    });
    const isQueued = reply?.status === 'PENDING' || reply?.status === 'DUPLICATE';
    if (isQueued || !reply) this.#mayBeQueued = true;
    const isRefused =
      reply?.status === 'ERROR' && (reply.latestLedger ?? Infinity) >= this.#knownLedger;
    if (reply) this.#refusal = isRefused ? readResultCode(reply.errorResultXdr) : undefined;
    if (this.#refusal?.code === OUTBID) noteOutbid(this.#network, this.#record, this.#refusal);
    const ledgerMs = Math.max(ledgerCloseMs, 2 * MIN_POLL_MS);
    this.#sendAt = performance.now() + ledgerMs * (isQueued ? RESEND_LEDGERS : 1);
  }

  /** The server no longer retains the ledgers that could hold it. Only an unused sequence decides. */
  async #judgeForgotten(): Promise<Ending> {
    const { account } = await readAccount(this.#network, this.#record.account);
    return account && account.sequence < this.#record.sequence
      ? { kind: 'expired' }
      : { kind: 'unknown' };
  }
}

/** `isNew` says that the envelope has never been sent. */
export async function follow(
  network: Network,
  record: TransactionRecord,
  { isNew, signal, patienceMs = 120_000 }: FollowOptions & { isNew: boolean },
): Promise<Ending> {
  const follower = new Follower(network, record, !isNew);
  const pollMs = Math.min(Math.max(network.ledgerCloseMs / 4, MIN_POLL_MS), MAX_POLL_MS);
  let answeredAt = performance.now();
  const eagerUntil = answeredAt + network.ledgerCloseMs;
  let waitMs = pollMs;
  while (!signal?.aborted && performance.now() - answeredAt <= patienceMs) {
    try {
      const ending = await follower.step();
      if (ending) return ending;
      answeredAt = performance.now();
      waitMs = answeredAt < eagerUntil ? Math.min(pollMs, EAGER_POLL_MS) : pollMs;
    } catch (error) {
      if (!(error instanceof RpcError)) throw error;
      waitMs = error.retryAfterMs ?? Math.min(waitMs * 2, MAX_BACKOFF_MS);
    }
    await sleep(waitMs, signal);
  }
  return { kind: 'unknown' };
}
