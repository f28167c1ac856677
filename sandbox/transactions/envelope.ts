import { StrKey } from '@stellar/stellar-sdk/base';
import * as xdr from '@stellar/stellar-sdk/xdr';
import { sha256 } from '../encoding.ts';
import { networkId } from '../ledger/settings.ts';
import { Refusal } from './refusal.ts';

const Result = xdr.TransactionResultResult;
const sorobanOperations = ['invokeHostFunction', 'extendFootprintTtl', 'restoreFootprint'] as const;

export type SorobanOperation = Extract<
  xdr.OperationBody,
  { type: (typeof sorobanOperations)[number] }
>;

/** An envelope that holds one Soroban operation. */
export interface SorobanEnvelope {
  tx: xdr.Transaction;
  signatures: xdr.DecoratedSignature[];
  source: string;
  operation: SorobanOperation;
  operationSource: string;
  data: xdr.SorobanTransactionData | undefined;
}

export function hashEnvelope(envelope: xdr.TransactionEnvelope): string {
  const parts =
    envelope.type === 'envelopeTypeTxV0'
      ? // The old form is signed as the new one, which starts with the type of its source's key.
        [xdr.EnvelopeType.envelopeTypeTx, xdr.CryptoKeyType.keyTypeEd25519, envelope.value.tx]
      : [xdr.EnvelopeType[envelope.type], envelope.value.tx];
  return sha256(Buffer.concat([networkId, ...parts.map((part) => part.toXdr())])).toString('hex');
}

/** Throws a `Refusal` for anything but a plain transaction of one Soroban operation. */
export function openEnvelope(envelope: xdr.TransactionEnvelope): SorobanEnvelope {
  if (envelope.type !== 'envelopeTypeTx') {
    throw new Refusal(Result.txNotSupported(), `The sandbox does not support ${envelope.type}.`);
  }
  const { tx, signatures } = envelope.value;
  const unsupported = tx.operations.find(({ body }) => !isSoroban(body));
  if (unsupported) {
    throw new Refusal(
      Result.txFailed(tx.operations.map(() => xdr.OperationResult.opNotSupported())),
      `The sandbox does not support the operation ${unsupported.body.type}, only ${sorobanOperations.join(', ')}.`,
    );
  }
  const [operation, ...others] = tx.operations;
  if (!operation || !isSoroban(operation.body) || others.length > 0) {
    const result = operation ? Result.txMalformed() : Result.txMissingOperation();
    throw new Refusal(result, 'A Soroban transaction has exactly one operation.');
  }
  if (tx.memo.type !== 'memoNone') {
    throw new Refusal(Result.txSorobanInvalid(), 'A Soroban transaction cannot have a memo.');
  }
  return {
    tx,
    signatures,
    source: addressOf(tx.sourceAccount),
    operation: operation.body,
    operationSource: addressOf(operation.sourceAccount ?? tx.sourceAccount),
    data: tx.ext.value ?? undefined,
  };
}

function isSoroban(body: xdr.OperationBody): body is SorobanOperation {
  return sorobanOperations.some((type) => type === body.type);
}

function addressOf(account: xdr.MuxedAccount): string {
  if (account.type === 'keyTypeEd25519')
    return StrKey.encodeEd25519PublicKey(account.value.toBytes());
  throw new Refusal(Result.txSorobanInvalid(), 'A Soroban transaction cannot have a muxed source.');
}
