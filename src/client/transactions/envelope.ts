// Transactions are built straight from XDR. The SDK's builders add the resource fee again on each
// rebuild; here the fee is one sum, in one place.
import { StrKey } from '@stellar/stellar-sdk/base';
import {
  InvokeHostFunctionOp,
  Memo,
  MuxedAccount,
  Operation,
  OperationBody,
  Preconditions,
  type SorobanAuthorizationEntry,
  type SorobanTransactionData,
  TimeBounds,
  Transaction,
  TransactionEnvelope,
  TransactionExt,
  TransactionV1Envelope,
} from '@stellar/stellar-sdk/xdr';

export interface EnvelopeParts {
  source: string;
  operation: OperationBody;
  sequence?: bigint;
  /** Unix seconds on the ledger's clock. */
  validUntil?: number;
  /** The inclusion fee offered, in stroops. */
  bid?: bigint;
  data?: SorobanTransactionData;
  auth?: SorobanAuthorizationEntry[];
}

export const MIN_BID = 100n;

export function buildEnvelope(parts: EnvelopeParts): TransactionEnvelope {
  const {
    source,
    operation,
    sequence = 0n,
    validUntil = 0,
    bid = MIN_BID,
    data,
    auth = [],
  } = parts;
  const body =
    operation.type === 'invokeHostFunction'
      ? OperationBody.invokeHostFunction(
          new InvokeHostFunctionOp({
            hostFunction: operation.invokeHostFunctionOp.hostFunction,
            auth,
          }),
        )
      : operation;
  const tx = new Transaction({
    sourceAccount: MuxedAccount.keyTypeEd25519(StrKey.decodeEd25519PublicKey(source)),
    fee: Number(bid + (data?.resourceFee ?? 0n)),
    seqNum: sequence,
    cond: Preconditions.precondTime(new TimeBounds({ minTime: 0n, maxTime: BigInt(validUntil) })),
    memo: Memo.memoNone(),
    operations: [new Operation({ sourceAccount: null, body })],
    ext: data ? TransactionExt.sorobanData(data) : TransactionExt.v0(),
  });
  return TransactionEnvelope.envelopeTypeTx(new TransactionV1Envelope({ tx, signatures: [] }));
}
