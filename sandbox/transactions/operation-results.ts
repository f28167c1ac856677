import * as xdr from '@stellar/stellar-sdk/xdr';
import { sha256 } from '../encoding.ts';
import type { Failure } from '../executor/protocol.ts';
import type { SorobanOperation, Sourced } from './envelope.ts';

const Invoke = xdr.InvokeHostFunctionResult;
const Extend = xdr.ExtendFootprintTtlResult;
const Restore = xdr.RestoreFootprintResult;

/** The three operations report the same things, each in a type of its own. */
function resultFor(
  operation: SorobanOperation,
  invoke: xdr.InvokeHostFunctionResult,
  extend: xdr.ExtendFootprintTtlResult,
  restore: xdr.RestoreFootprintResult,
): xdr.OperationResult {
  const results = {
    invokeHostFunction: xdr.OperationResultTr.invokeHostFunction(invoke),
    extendFootprintTtl: xdr.OperationResultTr.extendFootprintTtl(extend),
    restoreFootprint: xdr.OperationResultTr.restoreFootprint(restore),
  };
  return xdr.OperationResult.opInner(results[operation.type]);
}

export function successResult(
  operation: SorobanOperation,
  returnValue: xdr.ScVal | null,
  events: xdr.ContractEvent[],
): xdr.OperationResult {
  const preimage = new xdr.InvokeHostFunctionSuccessPreImage({
    returnValue: returnValue ?? xdr.ScVal.scvVoid(),
    events,
  });
  return resultFor(
    operation,
    Invoke.invokeHostFunctionSuccess(new xdr.Hash(sha256(preimage.toXdr()))),
    Extend.extendFootprintTtlSuccess(),
    Restore.restoreFootprintSuccess(),
  );
}

export function malformedResult(operation: SorobanOperation): xdr.OperationResult {
  return resultFor(
    operation,
    Invoke.invokeHostFunctionMalformed(),
    Extend.extendFootprintTtlMalformed(),
    Restore.restoreFootprintMalformed(),
  );
}

export function failureResult(operation: SorobanOperation, failure: Failure): xdr.OperationResult {
  if (failure === 'insufficientRefundableFee') {
    return resultFor(
      operation,
      Invoke.invokeHostFunctionInsufficientRefundableFee(),
      Extend.extendFootprintTtlInsufficientRefundableFee(),
      Restore.restoreFootprintInsufficientRefundableFee(),
    );
  }
  // Only an invocation can trap or meet an archived entry.
  const invoke = {
    trapped: Invoke.invokeHostFunctionTrapped(),
    entryArchived: Invoke.invokeHostFunctionEntryArchived(),
    resourceLimitExceeded: Invoke.invokeHostFunctionResourceLimitExceeded(),
  };
  return resultFor(
    operation,
    invoke[failure],
    Extend.extendFootprintTtlResourceLimitExceeded(),
    Restore.restoreFootprintResourceLimitExceeded(),
  );
}

export function setOptionsResult(result: xdr.SetOptionsResult): xdr.OperationResult {
  return xdr.OperationResult.opInner(xdr.OperationResultTr.setOptions(result));
}

/** A transaction refused for one operation. Any others are `setOptions`, and read as successes. */
export function failureAt(
  operations: Sourced[],
  failed: Sourced,
  result: xdr.OperationResult,
): xdr.TransactionResultResult {
  const success = setOptionsResult(xdr.SetOptionsResult.setOptionsSuccess());
  return xdr.TransactionResultResult.txFailed(
    operations.map((each) => (each === failed ? result : success)),
  );
}
