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
