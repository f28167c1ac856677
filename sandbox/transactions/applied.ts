import * as xdr from '@stellar/stellar-sdk/xdr';
import { feeEvent } from '../ledger/native-asset.ts';

export interface AppliedTransaction {
  hash: string;
  envelope: xdr.TransactionEnvelope;
  result: xdr.TransactionResult;
  meta: xdr.TransactionMetaV4;
  feeChanges: xdr.LedgerEntryChange[];
  refundChanges: xdr.LedgerEntryChange[];
}

/** What a transaction's operations did. */
export interface Execution {
  result: xdr.TransactionResultResult;
  /** Empty after a failure. */
  operations: { changes: xdr.LedgerEntryChange[]; events: xdr.ContractEvent[] }[];
  diagnostics: xdr.DiagnosticEvent[];
  soroban?: { returnValue: xdr.ScVal | null; rentFee: bigint; eventsFee: bigint };
}

export function failedExecution(result: xdr.TransactionResultResult, reason: string): Execution {
  return { result, operations: [], diagnostics: [errorEvent(reason)] };
}

export function transactionResult(
  feeCharged: bigint,
  result: xdr.TransactionResultResult,
): xdr.TransactionResult {
  return new xdr.TransactionResult({ feeCharged, result, ext: xdr.TransactionResultExt.v0() });
}

export function feeEvents(payer: string, charged: bigint, refund: bigint): xdr.TransactionEvent[] {
  const stages = xdr.TransactionEventStage;
  const amounts = [
    { stage: stages.transactionEventStageBeforeAllTxs, amount: charged },
    { stage: stages.transactionEventStageAfterAllTxs, amount: -refund },
  ];
  return amounts
    .filter(({ amount }) => amount !== 0n)
    .map(
      ({ stage, amount }) => new xdr.TransactionEvent({ stage, event: feeEvent(payer, amount) }),
    );
}

/** A reason in words, in the form that the host gives its own. */
export function errorEvent(message: string): xdr.DiagnosticEvent {
  const error = xdr.ScError.sceValue(xdr.ScErrorCode.scecInvalidInput);
  const topics = [xdr.ScVal.scvSymbol('error'), xdr.ScVal.scvError(error)];
  const data = xdr.ScVal.scvString(message);
  return new xdr.DiagnosticEvent({
    inSuccessfulContractCall: false,
    event: new xdr.ContractEvent({
      ext: xdr.ExtensionPoint.v0(),
      contractId: null,
      type: xdr.ContractEventType.diagnostic,
      body: xdr.ContractEventBody.v0(new xdr.ContractEventV0({ topics, data })),
    }),
  });
}
