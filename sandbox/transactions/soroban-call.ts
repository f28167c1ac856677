import * as xdr from '@stellar/stellar-sdk/xdr';
import { decode, encode, sha256 } from '../encoding.ts';
import type { Executor } from '../executor/executor.ts';
import { accountId } from '../ledger/account-entry.ts';
import type { Entries } from '../ledger/entries.ts';
import type { LedgerClose } from '../ledger/header.ts';
import type { Execution } from './applied.ts';
import { failureResult, successResult } from './operation-results.ts';
import type { SorobanCall } from './validate.ts';

/** Has the host run the call, and makes its writes. */
export function applySorobanCall(
  { body, source, data, nonRefundableFee }: SorobanCall,
  hash: string,
  { entries, executor, ledger }: { entries: Entries; executor: Executor; ledger: LedgerClose },
): Execution {
  const outcome = executor.apply({
    invocation: {
      ...ledger,
      seed: [...sha256(hash)],
      source: encode(accountId(source)),
      operation: encode(body),
    },
    data: encode(data),
    refundableFee: Number(data.resourceFee - nonRefundableFee),
  });
  const diagnostics = outcome.diagnostics.map((event) => decode(xdr.DiagnosticEvent, event));
  if (outcome.failure) {
    const result = xdr.TransactionResultResult.txFailed([failureResult(body, outcome.failure)]);
    return { result, operations: [], diagnostics };
  }
  for (const write of outcome.writes) entries.write(write);
  const returnValue = outcome.returnValue ? decode(xdr.ScVal, outcome.returnValue) : null;
  const events = outcome.events.map((event) => decode(xdr.ContractEvent, event));
  const changes = outcome.changes.map((change) => decode(xdr.LedgerEntryChange, change));
  return {
    result: xdr.TransactionResultResult.txSuccess([successResult(body, returnValue, events)]),
    operations: [{ changes, events }],
    diagnostics,
    soroban: {
      returnValue,
      rentFee: BigInt(outcome.rentFee),
      eventsFee: BigInt(outcome.eventsFee),
    },
  };
}
