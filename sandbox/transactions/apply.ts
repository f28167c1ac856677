import * as xdr from '@stellar/stellar-sdk/xdr';
import { decode, encode, sha256 } from '../encoding.ts';
import type { Executor } from '../executor/executor.ts';
import type { Outcome } from '../executor/protocol.ts';
import { accountId, updateAccount } from '../ledger/accounts.ts';
import type { Entries } from '../ledger/entries.ts';
import type { LedgerClose } from '../ledger/header.ts';
import { errorEvent, feeEvents, transactionResult, type AppliedTransaction } from './applied.ts';
import { failureResult, successResult } from './operation-results.ts';
import type { Submission } from './validate.ts';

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
  outcome: Outcome;
}

/** As the network does it: every fee is taken, then every transaction runs, then refunds are paid. */
export function applyTransactions(
  submissions: Submission[],
  context: Context,
): AppliedTransaction[] {
  const { entries, ledger, inclusionFee } = context;
  const charged = submissions.map((submission) => {
    const fee = submission.data.resourceFee + inclusionFee;
    return { submission, feeChanges: credit(submission.source, -fee, context) };
  });
  const executed: Executed[] = [];
  for (const { submission, feeChanges } of charged) {
    const sequenceChanges = updateAccount(entries, submission.source, ledger.sequence, () => ({
      sequence: submission.tx.seqNum,
    }));
    const outcome = execute(submission, context);
    executed.push({ submission, feeChanges, sequenceChanges, outcome });
  }
  return executed.map((transaction) => settle(transaction, context));
}

function credit(address: string, amount: bigint, context: Context): xdr.LedgerEntryChange[] {
  if (amount === 0n) return [];
  return updateAccount(context.entries, address, context.ledger.sequence, ({ balance }) => ({
    balance: balance + amount,
  }));
}

function execute(submission: Submission, context: Context): Outcome {
  const { hash, operation, operationSource, data, nonRefundableFee } = submission;
  const call = {
    invocation: {
      ...context.ledger,
      seed: [...sha256(hash)],
      source: encode(accountId(operationSource)),
      operation: encode(operation),
    },
    data: encode(data),
    refundableFee: Number(data.resourceFee - nonRefundableFee),
  };
  try {
    const outcome = context.executor.apply(call);
    for (const write of outcome.writes) context.entries.write(write);
    return outcome;
  } catch (error) {
    return internalError(error);
  }
}

/** As on the network, a fault of the host's own fails one transaction, and the ledger closes. */
function internalError(error: unknown): Outcome {
  return {
    failure: 'internalError',
    diagnostics: [encode(errorEvent(error instanceof Error ? error.message : String(error)))],
    returnValue: null,
    events: [],
    changes: [],
    writes: [],
    rentFee: 0,
    eventsFee: 0,
  };
}

function settle(executed: Executed, context: Context): AppliedTransaction {
  const { submission, feeChanges, sequenceChanges, outcome } = executed;
  const { hash, envelope, source, operation, data, nonRefundableFee } = submission;
  const charged = data.resourceFee + context.inclusionFee;
  const refundableFee = BigInt(outcome.rentFee + outcome.eventsFee);
  const refund = data.resourceFee - nonRefundableFee - refundableFee;

  const ext = xdr.ExtensionPoint.v0();
  const returnValue = outcome.returnValue ? decode(xdr.ScVal, outcome.returnValue) : null;
  const events = outcome.events.map((event) => decode(xdr.ContractEvent, event));
  const changes = outcome.changes.map((change) => decode(xdr.LedgerEntryChange, change));
  const fees = new xdr.SorobanTransactionMetaExtV1({
    ext,
    totalNonRefundableResourceFeeCharged: nonRefundableFee,
    totalRefundableResourceFeeCharged: refundableFee,
    rentFeeCharged: BigInt(outcome.rentFee),
  });
  const meta = new xdr.TransactionMetaV4({
    ext,
    txChangesBefore: sequenceChanges,
    operations: outcome.failure ? [] : [new xdr.OperationMetaV2({ ext, changes, events })],
    txChangesAfter: [],
    sorobanMeta: new xdr.SorobanTransactionMetaV2({
      ext: xdr.SorobanTransactionMetaExt.v1(fees),
      returnValue,
    }),
    events: feeEvents(source, charged, refund),
    diagnosticEvents: outcome.diagnostics.map((event) => decode(xdr.DiagnosticEvent, event)),
  });
  const result = transactionResult(
    charged - refund,
    outcome.failure
      ? failureResult(operation, outcome.failure)
      : xdr.TransactionResultResult.txSuccess([successResult(operation, returnValue, events)]),
  );
  const refundChanges = credit(source, refund, context);
  return { hash, envelope, result, meta, feeChanges, refundChanges };
}
