import type * as xdr from '@stellar/stellar-sdk/xdr';
import { transactionResult } from './applied.ts';

/** Why a transaction is not accepted. Unlike the network, the sandbox always adds the reason in words. */
export class Refusal extends Error {
  readonly result: xdr.TransactionResult;

  /** `requiredFee` is reported where an applied transaction reports the fee charged. */
  constructor(result: xdr.TransactionResultResult, reason: string, requiredFee = 0n) {
    super(reason);
    this.result = transactionResult(requiredFee, result);
  }
}
