// The checks that stellar-core makes before it queues a transaction. Each throws a `Refusal`.
import * as xdr from '@stellar/stellar-sdk/xdr';
import type { Executor } from '../executor/executor.ts';
import type { Resources } from '../executor/protocol.ts';
import { readAccount, spendable } from '../ledger/accounts.ts';
import type { Entries } from '../ledger/entries.ts';
import type { LedgerClose } from '../ledger/header.ts';
import { minInclusionFee } from '../ledger/settings.ts';
import {
  openEnvelope,
  type ClassicEnvelope,
  type SorobanEnvelope,
  type SorobanOperation,
  type Sourced,
} from './envelope.ts';
import { failureAt } from './operation-results.ts';
import { Refusal } from './refusal.ts';
import { declaredResources, invalid } from './resources.ts';
import { checkSetOptions } from './set-options.ts';
import { Signatures } from './signatures.ts';

const Result = xdr.TransactionResultResult;

export interface SorobanCall extends Sourced<SorobanOperation> {
  data: xdr.SorobanTransactionData;
  resources: Resources;
  nonRefundableFee: bigint;
  /** What the fee offers beyond the resource fee. */
  bid: bigint;
}

export type Submission = (ClassicEnvelope | (SorobanEnvelope & { call: SorobanCall })) & {
  hash: string;
  envelope: xdr.TransactionEnvelope;
  signatures: Signatures;
};

/** The checks whose result does not depend on the ledger. */
export function readSubmission(
  envelope: xdr.TransactionEnvelope,
  hash: string,
  executor: Executor,
): Submission {
  const opened = openEnvelope(envelope);
  checkPreconditionsAreSupported(opened.tx.cond);
  const sent = { hash, envelope, signatures: new Signatures(envelope.value.signatures, hash) };
  if (opened.kind === 'soroban') {
    return { ...opened, ...sent, call: readCall(opened, envelope.toXdr().length, executor) };
  }
  if (opened.tx.ext.value)
    throw new Refusal(Result.txMalformed(), 'Only a Soroban transaction has Soroban data.');
  checkSetOptions(opened.operations);
  return { ...opened, ...sent };
}

function readCall(
  { tx, operations: [operation] }: SorobanEnvelope,
  transactionBytes: number,
  executor: Executor,
): SorobanCall {
  const data = tx.ext.value;
  if (!data) throw new Refusal(Result.txMalformed(), 'The transaction has no Soroban data.');
  const resources = declaredResources(operation.body, data, transactionBytes);
  const nonRefundableFee = executor.price(resources);
  if (data.resourceFee < nonRefundableFee) {
    throw invalid(`The declared resources need a resource fee of at least ${nonRefundableFee}.`);
  }
  const bid = BigInt(tx.fee) - data.resourceFee;
  if (bid < 0n) throw invalid('The resource fee is more than the whole fee.');
  return { ...operation, data, resources, nonRefundableFee, bid };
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
  submission: Submission,
  entries: Entries,
  ledger: LedgerClose,
): void {
  const { tx, source, operations, signatures } = submission;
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
  const orphan = operations.find(
    (each) => each.source !== source && !readAccount(entries, each.source),
  );
  if (orphan) {
    const result = failureAt(operations, orphan, xdr.OperationResult.opNoAccount());
    throw new Refusal(result, `The account ${orphan.source} does not exist.`);
  }
  signatures.check(submission, entries);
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

/** What is taken, before any refund, where a Soroban transaction's place costs `inclusionFee`. */
export function feeAt(submission: Submission, inclusionFee: bigint): bigint {
  if (submission.kind === 'soroban') return submission.call.data.resourceFee + inclusionFee;
  return minInclusionFee * BigInt(submission.operations.length);
}

export function checkBid(submission: Submission, inclusionFee: bigint): void {
  const needed = feeAt(submission, inclusionFee);
  if (BigInt(submission.tx.fee) >= needed) return;
  const reason = `The transaction needs a fee of ${needed} stroops and offers ${submission.tx.fee}.`;
  throw new Refusal(Result.txInsufficientFee(), reason, needed);
}
