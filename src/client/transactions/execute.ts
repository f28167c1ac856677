// The one path of every transaction: check, simulate, review, sign, record, send, confirm.
import { ClientError } from '../errors/errors.ts';
import type { DecodedEvent } from '../events/decode.ts';
import { readAccount } from '../ledger/accounts.ts';
import type { Network } from '../rpc/network.ts';
import { sleep, unlessAborted } from '../sleep.ts';
import type { FollowOptions } from './follow.ts';
import type { Intent } from './intent.ts';
import { defaultJournal, type Journal, settle, settleUnknown } from './journal.ts';
import type { Outcome } from './outcome.ts';
import { prepare, type Prepared, type PrepareOptions } from './prepare.ts';
import { createRecord, type TransactionRecord } from './records.ts';
import { OVERTAKEN } from './result-codes.ts';
import { retryDelayMs } from './retry.ts';
import { signChecked, type Signed, type Signer } from './signer.ts';

export type Stage =
  { name: 'queued' | 'preparing' | 'signing' } | { name: 'sending'; record: TransactionRecord };

export interface ExecuteOptions<Result> extends FollowOptions, PrepareOptions {
  journal?: Journal;
  /**
   * Shows the user what will be signed; resolves when they agree and throws when they decline.
   * `rebuiltBecause` is set when an earlier try had no effect and this one replaces it.
   */
  review?: (prepared: Prepared<Result>, rebuiltBecause: string | undefined) => Promise<void>;
  onStage?: (stage: Stage) => void;
  /**
   * How often to build it, when a try provably had no effect and a new one may work. By default 3,
   * or 10 while other people's transactions keep getting in first.
   */
  maxAttempts?: number;
}

export interface Confirmed<Result> {
  result: Result;
  hash: string;
  ledger: number;
  /** Unix seconds. */
  time: number;
  feeCharged: bigint;
  events: DecodedEvent[];
  record: TransactionRecord;
}

/** A signed transaction did not confirm. Look at `record.status`: `unknown` may still succeed. */
export class TransactionError extends ClientError {
  override readonly name = 'TransactionError';
  readonly record: TransactionRecord;
  /** It had no effect, and the same intent is likely to work if it is built afresh. */
  readonly canRebuild: boolean;

  constructor({ record, error, canRebuild }: Outcome) {
    const unknown = `It is not known yet whether transaction ${record.hash} went through.`;
    super(error?.message ?? unknown, { cause: error, details: error?.details });
    this.record = record;
    this.canRebuild = canRebuild;
  }
}

/** Less validity than this is too little to sign and send in. */
const MIN_SECONDS_LEFT = 60;

/** Signs, records, sends and follows one prepared transaction. Neither queues nor rebuilds. */
export async function submit<Result>(
  network: Network,
  signer: Signer,
  prepared: Prepared<Result>,
  options: ExecuteOptions<Result> = {},
): Promise<Outcome> {
  const { onStage, signal } = options;
  signal?.throwIfAborted();
  onStage?.({ name: 'signing' });
  const signed = await unlessAborted(
    signChecked(signer, prepared.envelope, network.passphrase),
    signal,
  );
  signal?.throwIfAborted();
  return submitSigned(network, prepared, signed, options);
}

/** The part of `submit` after signing, for signatures that were gathered elsewhere. */
export async function submitSigned<Result>(
  network: Network,
  prepared: Prepared<Result>,
  signed: Signed,
  options: ExecuteOptions<Result> = {},
): Promise<Outcome> {
  const { journal = defaultJournal(network), onStage } = options;
  const record = createRecord(network, prepared, signed);
  // Announced before the write: once recorded it will be sent, so it can no longer be cancelled.
  onStage?.({ name: 'sending', record });
  await journal.store.put(record);
  return settle(network, journal, record, {
    ...options,
    isNew: true,
    target: prepared.intent.call.target,
  });
}

export function requireConfirmed<Result>(
  { call }: Intent<Result>,
  outcome: Outcome,
): Confirmed<Result> {
  const { record, returned, events } = outcome;
  if (record.status !== 'confirmed' || !record.applied) throw new TransactionError(outcome);
  return {
    // Decoded on use, so that an unreadable return value cannot make a payment look failed.
    get result() {
      return call.decode(returned);
    },
    hash: record.hash,
    ...record.applied,
    events,
    record,
  };
}

async function whyOutdated(
  network: Network,
  prepared: Prepared<unknown>,
): Promise<string | undefined> {
  const [{ account }, { latestLedgerCloseTime }] = await Promise.all([
    readAccount(network, prepared.account),
    network.rpc.getHealth(),
  ]);
  if (account?.sequence !== prepared.sequence - 1n) return OVERTAKEN;
  const margin = Math.min(MIN_SECONDS_LEFT, (prepared.validUntil - prepared.builtAt.time) / 2);
  return prepared.validUntil - latestLedgerCloseTime < margin
    ? 'The review was open for too long.'
    : undefined;
}

export async function execute<Result>(
  network: Network,
  signer: Signer,
  intent: Intent<Result>,
  options: ExecuteOptions<Result> = {},
): Promise<Confirmed<Result>> {
  const { journal = defaultJournal(network), maxAttempts, signal } = options;

  function inTurn<T>(work: () => Promise<T>): Promise<T> {
    options.onStage?.({ name: 'queued' });
    return journal.queue(signer.address, async () => {
      signal?.throwIfAborted();
      await settleUnknown(network, journal, signer.address, options);
      signal?.throwIfAborted();
      options.onStage?.({ name: 'preparing' });
      return work();
    });
  }

  const build = (): Promise<Prepared<Result>> => prepare(network, signer.address, intent, options);

  /** The turn is given up during the review, or a dialog left open would hold up every other tab. */
  async function attempt(rebuiltBecause: string | undefined): Promise<Outcome> {
    if (!options.review) return inTurn(async () => submit(network, signer, await build(), options));
    const prepared = await inTurn(build);
    await options.review(prepared, rebuiltBecause);
    const ended = await inTurn(
      async () =>
        (await whyOutdated(network, prepared)) ?? submit(network, signer, prepared, options),
    );
    return typeof ended === 'string' ? attempt(ended) : ended;
  }

  let outcome = await attempt(undefined);
  for (let attempts = 1; ; attempts++) {
    const delayMs = retryDelayMs(network, outcome, attempts, maxAttempts);
    if (delayMs === undefined) return requireConfirmed(intent, outcome);
    options.onStage?.({ name: 'preparing' });
    await sleep(delayMs, signal);
    outcome = await attempt(outcome.error?.message);
  }
}
