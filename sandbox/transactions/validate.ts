// The checks that stellar-core makes before it queues a transaction. Each throws a `Refusal`.
import * as xdr from '@stellar/stellar-sdk/xdr';
import { verifies } from '../ed25519.ts';
import type { Executor } from '../executor/executor.ts';
import { readAccount, spendable } from '../ledger/accounts.ts';
import type { Entries } from '../ledger/entries.ts';
import type { LedgerClose } from '../ledger/header.ts';
import { openEnvelope, type SorobanEnvelope } from './envelope.ts';
import { Refusal } from './refusal.ts';
import { declaredResources, invalid } from './resources.ts';

const Result = xdr.TransactionResultResult;

export interface Submission extends SorobanEnvelope {
  hash: string;
  envelope: xdr.TransactionEnvelope;
  data: xdr.SorobanTransactionData;
  nonRefundableFee: bigint;
  /** What the fee offers beyond the resource fee. */
  bid: bigint;
}

/** The checks whose result does not depend on the ledger. */
export function readSubmission(
  envelope: xdr.TransactionEnvelope,
  hash: string,
  executor: Executor,
): Submission {
  const opened = openEnvelope(envelope);
  const { tx, operation, data } = opened;
  if (!data) throw new Refusal(Result.txMalformed(), 'The transaction has no Soroban data.');
  checkPreconditionsAreSupported(tx.cond);
  const resources = declaredResources(operation, data, envelope.toXdr().length);
  const nonRefundableFee = executor.price(resources);
  if (data.resourceFee < nonRefundableFee) {
    throw invalid(`The declared resources need a resource fee of at least ${nonRefundableFee}.`);
  }
  const bid = BigInt(tx.fee) - data.resourceFee;
  if (bid < 0n) throw invalid('The resource fee is more than the whole fee.');
  return { ...opened, hash, envelope, data, nonRefundableFee, bid };
}

function checkPreconditionsAreSupported(cond: xdr.Preconditions): void {
  if (cond.type !== 'precondV2') return;
  const { minSeqNum, minSeqAge, minSeqLedgerGap, extraSigners } = cond.value;
  if (minSeqNum !== null || minSeqAge > 0n || minSeqLedgerGap > 0 || extraSigners.length > 0) {
    const reason = 'The sandbox supports no precondition but time bounds and ledger bounds.';
    throw new Refusal(Result.txNotSupported(), reason);
  }
}

/** The checks that are made again before the transaction enters `ledger`. */
export function checkAgainstLedger(
  { tx, source, operationSource }: Submission,
  entries: Entries,
  ledger: LedgerClose,
): void {
  checkBounds(tx.cond, ledger);
  const account = readAccount(entries, source);
  if (!account) throw new Refusal(Result.txNoAccount(), `The account ${source} does not exist.`);
  if (tx.seqNum !== account.sequence + 1n) {
    throw new Refusal(Result.txBadSeq(), `The next sequence number is ${account.sequence + 1n}.`);
  }
  if (spendable(account) < BigInt(tx.fee)) {
    const reason = 'The fee is more than the account holds above its reserve.';
    throw new Refusal(Result.txInsufficientBalance(), reason);
  }
  if (operationSource !== source && !readAccount(entries, operationSource)) {
    const result = Result.txFailed([xdr.OperationResult.opNoAccount()]);
    throw new Refusal(result, `The account ${operationSource} does not exist.`);
  }
}

function checkBounds(cond: xdr.Preconditions, { sequence, closeTime }: LedgerClose): void {
  const time = cond.type === 'precondV2' ? cond.value.timeBounds : cond.value;
  const ledgers = cond.type === 'precondV2' ? cond.value.ledgerBounds : null;
  const present = `at ledger ${sequence}, time ${closeTime}`;
  if ((time && closeTime < time.minTime) || (ledgers && sequence < ledgers.minLedger)) {
    throw new Refusal(Result.txTooEarly(), `The transaction is not yet valid ${present}.`);
  }
  // A maximum of zero is no bound. The time is inclusive and the ledger is not.
  if (
    (time?.maxTime && closeTime > time.maxTime) ||
    (ledgers?.maxLedger && sequence >= ledgers.maxLedger)
  ) {
    throw new Refusal(Result.txTooLate(), `The transaction is no longer valid ${present}.`);
  }
}

export function checkBid({ bid, data }: Submission, inclusionFee: bigint): void {
  if (bid >= inclusionFee) return;
  const reason = `The inclusion fee is ${inclusionFee} stroops and the transaction bids ${bid}.`;
  throw new Refusal(Result.txInsufficientFee(), reason, data.resourceFee + inclusionFee);
}

/** An account here has one signer, its own key. */
export function checkSignatures({ hash, signatures, source, operationSource }: Submission): void {
  const isSignedBy = (address: string): boolean =>
    signatures.some((signature) => verifies(signature, address, hash));
  if (!isSignedBy(source)) {
    throw new Refusal(Result.txBadAuth(), `${source} has not signed this for this network.`);
  }
  if (operationSource !== source && !isSignedBy(operationSource)) {
    const result = Result.txFailed([xdr.OperationResult.opBadAuth()]);
    throw new Refusal(result, `${operationSource} has not signed this for this network.`);
  }
  if (signatures.length > new Set([source, operationSource]).size) {
    throw new Refusal(Result.txBadAuthExtra(), 'The transaction has a signature it does not need.');
  }
}
