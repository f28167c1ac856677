import * as xdr from '@stellar/stellar-sdk/xdr';
import { sha256 } from '../encoding.ts';
import type { Failure } from '../executor/protocol.ts';
import type { SorobanOperation } from './envelope.ts';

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

export function failureResult(
  operation: SorobanOperation,
  failure: Failure,
): xdr.TransactionResultResult {
  if (failure === 'internalError') return xdr.TransactionResultResult.txInternalError();
  return xdr.TransactionResultResult.txFailed([operationFailure(operation, failure)]);
}

function operationFailure(
  operation: SorobanOperation,
  failure: Exclude<Failure, 'internalError'>,
): xdr.OperationResult {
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
