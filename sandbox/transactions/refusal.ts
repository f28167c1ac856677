import * as xdr from '@stellar/stellar-sdk/xdr';
import { transactionResult } from './applied.ts';

/** Why a transaction is not accepted. Unlike the network, the sandbox always adds the reason in words. */
export class Refusal extends Error {
  readonly result: xdr.TransactionResult;

  /** `requiredFee` is reported where an applied transaction reports the fee charged. */
  constructor(result: xdr.TransactionResultResult, reason: string, requiredFee = 0n) {
    super(reason);
    this.result = transactionResult(requiredFee, result);
  }

  get diagnostic(): xdr.DiagnosticEvent {
    const error = xdr.ScError.sceValue(xdr.ScErrorCode.scecInvalidInput);
    const topics = [xdr.ScVal.scvSymbol('error'), xdr.ScVal.scvError(error)];
    const data = xdr.ScVal.scvString(this.message);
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
}
