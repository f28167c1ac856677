import * as xdr from '@stellar/stellar-sdk/xdr';
import type { Executor } from '../executor/executor.ts';
import { updateAccount } from '../ledger/accounts.ts';
import type { Entries } from '../ledger/entries.ts';
import type { LedgerClose } from '../ledger/header.ts';
import {
  failedExecution,
  feeEvents,
  transactionResult,
  type AppliedTransaction,
  type Execution,
} from './applied.ts';
import { Refusal } from './refusal.ts';
import { applySetOptions } from './set-options.ts';
import { applySorobanCall } from './soroban-call.ts';
import { feeAt, type Submission } from './validate.ts';

interface Context {
  entries: Entries;
  executor: Executor;
  ledger: LedgerClose;
  inclusionFee: bigint;
}

/** A transaction that has paid and run, and awaits its refund. */
interface Executed {
  submission: Submission;
  feeChanges: xdr.LedgerEntryChange[];
  sequenceChanges: xdr.LedgerEntryChange[];
  execution: Execution;
}

/** As the network does it: every fee is taken, then every transaction runs, then refunds are paid. */
export function applyTransactions(
  submissions: Submission[],
  context: Context,
): AppliedTransaction[] {
  const { entries, ledger, inclusionFee } = context;
  const charged = submissions.map((submission) => ({
    submission,
    feeChanges: credit(submission.source, -feeAt(submission, inclusionFee), context),
  }));
  const executed = charged.map(({ submission, feeChanges }) => {
    const sequenceChanges = updateAccount(entries, submission.source, ledger.sequence, () => ({
      sequence: submission.tx.seqNum,
    }));
    return { submission, feeChanges, sequenceChanges, execution: execute(submission, context) };
  });
  return executed.map((transaction) => settle(transaction, context));
}

function credit(address: string, amount: bigint, context: Context): xdr.LedgerEntryChange[] {
  if (amount === 0n) return [];
  return updateAccount(context.entries, address, context.ledger.sequence, ({ balance }) => ({
    balance: balance + amount,
  }));
}

function execute(submission: Submission, context: Context): Execution {
  try {
    // An earlier transaction of this ledger may have changed the signers.
    submission.signatures.check(submission, context.entries);
    return submission.kind === 'soroban'
      ? applySorobanCall(submission.call, submission.hash, context)
      : applySetOptions(submission.operations, context.entries, context.ledger.sequence);
  } catch (error) {
    if (error instanceof Refusal) return failedExecution(error.result.result, error.message);
    // As on the network, a fault of the host's own fails one transaction, and the ledger closes.
    return failedExecution(xdr.TransactionResultResult.txInternalError(), String(error));
  }
}

function settle(executed: Executed, context: Context): AppliedTransaction {
  const { submission, feeChanges, sequenceChanges, execution } = executed;
  const { hash, envelope, source } = submission;
  const call = submission.kind === 'soroban' ? submission.call : undefined;
  const { returnValue = null, rentFee = 0n, eventsFee = 0n } = execution.soroban ?? {};
  const charged = feeAt(submission, context.inclusionFee);
  const refund = call ? call.data.resourceFee - call.nonRefundableFee - rentFee - eventsFee : 0n;

  const ext = xdr.ExtensionPoint.v0();
  const fees =
    call &&
    new xdr.SorobanTransactionMetaExtV1({
      ext,
      totalNonRefundableResourceFeeCharged: call.nonRefundableFee,
      totalRefundableResourceFeeCharged: rentFee + eventsFee,
      rentFeeCharged: rentFee,
    });
  const meta = new xdr.TransactionMetaV4({
    ext,
    txChangesBefore: sequenceChanges,
    operations: execution.operations.map((effects) => new xdr.OperationMetaV2({ ext, ...effects })),
    txChangesAfter: [],
    sorobanMeta: fees
      ? new xdr.SorobanTransactionMetaV2({
          ext: xdr.SorobanTransactionMetaExt.v1(fees),
          returnValue,
        })
      : null,
    events: feeEvents(source, charged, refund),
    diagnosticEvents: execution.diagnostics,
  });
  const result = transactionResult(charged - refund, execution.result);
  const refundChanges = credit(source, refund, context);
  return { hash, envelope, result, meta, feeChanges, refundChanges };
}
