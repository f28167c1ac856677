// Takes a signed transaction to its end. The only thing ever sent is the same envelope, so no fault
// can pay twice; and nothing is called failed or expired until the ledger rules it out.
import { RpcError } from '../errors/errors.ts';
import { readAccount } from '../ledger/accounts.ts';
import type { Network } from '../rpc/network.ts';
import type { AppliedTransaction } from '../rpc/replies.ts';
import { sleep } from '../sleep.ts';
import { predatesReset, type TransactionRecord } from './records.ts';
import { readResultCode, type ResultCode } from './result-codes.ts';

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
const MAX_BACKOFF_MS = 5000;
/** A queued transaction can be dropped without notice, so it is sent again after this many ledgers. */
const RESEND_LEDGERS = 3;

class Follower {
  readonly #network: Network;
  readonly #record: TransactionRecord;
  /** Whether a copy may sit in some node's queue. If so, one node's refusal is not the last word. */
  #mayBeQueued: boolean;
  #sendAt = 0;
  #refusal: ResultCode | undefined;

  constructor(network: Network, record: TransactionRecord, mayBeQueued: boolean) {
    this.#network = network;
    this.#record = record;
    this.#mayBeQueued = mayBeQueued;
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
    if (found.oldestLedger > builtAt.ledger + 1 && isPastDeadline) return this.#judgeForgotten();
    if (refusal && state) {
      const isSequenceUsed = state.account !== undefined && state.account.sequence >= sequence;
      if (isSequenceUsed && found.latestLedger >= state.latestLedger)
        return { kind: 'refused', reason: refusal };
      // A bad sequence is also what a node says of a transaction that it has just applied.
      if (!this.#mayBeQueued && refusal.code !== 'txBadSeq')
        return { kind: 'refused', reason: refusal };
    }
    return isPastDeadline ? { kind: 'expired' } : undefined;
  }

  async #send(): Promise<void> {
    const { rpc, ledgerCloseMs } = this.#network;
    const reply = await rpc.sendTransaction(this.#record.envelope).catch((error: unknown) => {
      if (error instanceof RpcError) return undefined;
      throw error;
    });
    const isQueued = reply?.status === 'PENDING' || reply?.status === 'DUPLICATE';
    if (isQueued || !reply) this.#mayBeQueued = true;
    if (reply)
      this.#refusal = reply.status === 'ERROR' ? readResultCode(reply.errorResultXdr) : undefined;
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
  let waitMs = pollMs;
  while (!signal?.aborted && performance.now() - answeredAt <= patienceMs) {
    try {
      const ending = await follower.step();
      if (ending) return ending;
      answeredAt = performance.now();
      waitMs = pollMs;
    } catch (error) {
      if (!(error instanceof RpcError)) throw error;
      waitMs = error.retryAfterMs ?? Math.min(waitMs * 2, MAX_BACKOFF_MS);
    }
    await sleep(waitMs, signal);
  }
  return { kind: 'unknown' };
}
