import { StrKey } from '@stellar/stellar-sdk/base';
import * as xdr from '@stellar/stellar-sdk/xdr';
import { sha256 } from '../encoding.ts';
import { networkId } from '../ledger/settings.ts';
import { Refusal } from './refusal.ts';

const Result = xdr.TransactionResultResult;
const sorobanOperations = ['invokeHostFunction', 'extendFootprintTtl', 'restoreFootprint'] as const;
const supportedOperations = [...sorobanOperations, 'setOptions'];

export type SorobanOperation = Extract<
  xdr.OperationBody,
  { type: (typeof sorobanOperations)[number] }
>;

export type SupportedOperation =
  SorobanOperation | Extract<xdr.OperationBody, { type: 'setOptions' }>;

/** An operation and the account that it acts for. */
export interface Sourced<Body extends SupportedOperation = SupportedOperation> {
  body: Body;
  source: string;
}

export type SetOptions = Sourced<Exclude<SupportedOperation, SorobanOperation>>;

interface Opened {
  tx: xdr.Transaction;
  source: string;
}

export interface SorobanEnvelope extends Opened {
  kind: 'soroban';
  operations: [Sourced<SorobanOperation>];
}

export interface ClassicEnvelope extends Opened {
  kind: 'classic';
  operations: SetOptions[];
}

export type OpenedEnvelope = SorobanEnvelope | ClassicEnvelope;

export function hashEnvelope(envelope: xdr.TransactionEnvelope): string {
  const parts =
    envelope.type === 'envelopeTypeTxV0'
      ? // The old form is signed as the new one, which starts with the type of its source's key.
        [xdr.EnvelopeType.envelopeTypeTx, xdr.CryptoKeyType.keyTypeEd25519, envelope.value.tx]
      : [xdr.EnvelopeType[envelope.type], envelope.value.tx];
  return sha256(Buffer.concat([networkId, ...parts.map((part) => part.toXdr())])).toString('hex');
}

/** Throws a `Refusal` for anything but a plain transaction of one Soroban operation, or of `setOptions`. */
export function openEnvelope(envelope: xdr.TransactionEnvelope): OpenedEnvelope {
  if (envelope.type !== 'envelopeTypeTx') {
    throw new Refusal(Result.txNotSupported(), `The sandbox does not support ${envelope.type}.`);
  }
  const { tx } = envelope.value;
  const source = addressOf(tx.sourceAccount);
  const operations = tx.operations.map(({ body, sourceAccount }) => {
    if (isSupported(body))
      return { body, source: sourceAccount ? addressOf(sourceAccount) : source };
    throw new Refusal(
      Result.txFailed(tx.operations.map(() => xdr.OperationResult.opNotSupported())),
      `The sandbox does not support the operation ${body.type}, only ${supportedOperations.join(', ')}.`,
    );
  });
  if (operations.length === 0)
    throw new Refusal(Result.txMissingOperation(), 'The transaction has no operation.');
  const call = operations.find(isSoroban);
  if (!call) return { kind: 'classic', tx, source, operations: operations.filter(isSetOptions) };
  checkSorobanForm(tx);
  return { kind: 'soroban', tx, source, operations: [call] };
}

function checkSorobanForm({ operations, memo, sourceAccount }: xdr.Transaction): void {
  if (operations.length > 1) {
    throw new Refusal(Result.txMalformed(), 'A Soroban transaction has exactly one operation.');
  }
  if (memo.type !== 'memoNone') {
    throw new Refusal(Result.txSorobanInvalid(), 'A Soroban transaction cannot have a memo.');
  }
  if (
    [sourceAccount, operations[0]?.sourceAccount].some(
      (each) => each?.type === 'keyTypeMuxedEd25519',
    )
  ) {
    throw new Refusal(
      Result.txSorobanInvalid(),
      'A Soroban transaction cannot have a muxed source.',
    );
  }
}

const isSupported = (body: xdr.OperationBody): body is SupportedOperation =>
  supportedOperations.some((type) => type === body.type);
const isSetOptions = (operation: Sourced): operation is SetOptions =>
  operation.body.type === 'setOptions';
const isSoroban = (operation: Sourced): operation is Sourced<SorobanOperation> =>
  !isSetOptions(operation);

function addressOf(account: xdr.MuxedAccount): string {
  const key = account.type === 'keyTypeEd25519' ? account.value : account.value.ed25519;
  return StrKey.encodeEd25519PublicKey(key.toBytes());
}
