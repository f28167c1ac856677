// The errors of a failed call in the order in which they were raised, from whatever the server sent.
import { StrKey } from '@stellar/stellar-sdk/base';
import type { ContractEventV0, DiagnosticEvent, ScVal } from '@stellar/stellar-sdk/xdr';
import { address as addressCodec, i128, tuple } from '../calls/codec.ts';
import type { Target } from '../calls/contract.ts';
import { decodeEach } from '../calls/decode-each.ts';
import type { ContractSpec } from '../calls/spec.ts';
import type { RefusedTransfer } from './errors.ts';

export interface Raised {
  address: string | undefined;
  /** `sceContract`, `sceAuth` and so on. */
  kind: string;
  /** A contract's number, or the name of the host's code. */
  code: number | string;
  text: string;
  /** When the last call before it was a token's `transfer`. */
  transfer?: RefusedTransfer;
}

function firstText(value: ScVal | undefined): string {
  if (value?.type === 'scvVec') return firstText(value.vec?.[0]);
  return value?.type === 'scvString' ? value.str.toString() : '';
}

const transferArguments = tuple(addressCodec, addressCodec, i128);

function transferIn({ topics: [, , method], data }: ContractEventV0): RefusedTransfer | undefined {
  if (method?.type !== 'scvSymbol' || method.value !== 'transfer') return undefined;
  const [decoded] = decodeEach([data], (each) => transferArguments.decode(each));
  return decoded && { to: decoded[1], amount: decoded[2] };
}

export function raisedInEvents(diagnostics: DiagnosticEvent[]): Raised[] {
  let transfer: RefusedTransfer | undefined;
  return diagnostics.flatMap(({ event }) => {
    const [name, topic] = event.body.v0.topics;
    if (name?.type === 'scvSymbol' && name.value === 'fn_call')
      transfer = transferIn(event.body.v0);
    if (name?.type !== 'scvSymbol' || name.value !== 'error' || topic?.type !== 'scvError')
      return [];
    const { error } = topic;
    return {
      address: event.contractId ? StrKey.encodeContract(event.contractId.toBytes()) : undefined,
      kind: error.type,
      code: error.type === 'sceContract' ? error.contractCode : error.value.name,
      text: firstText(event.body.v0.data),
      transfer,
    };
  });
}

/**
 * From text such as `HostError: Error(Contract, #7)`, which does not say whose number it is. Our
 * contracts turn a token's, vault's or feed's error into one of their own, and let only those of
 * `access` pass, whose numbers no other uses.
 */
export function raisedInText(
  text: string,
  known: ReadonlyMap<string, ContractSpec>,
  target: Target | undefined,
): Raised[] {
  const [, kind, code = ''] = /Error\((\w+), #?(\w+)\)/.exec(text) ?? [];
  if (!kind) return [];
  const [access] =
    [...known].find(([, spec]) => spec.name === 'access' && code in spec.errors) ?? [];
  const isOwn = target && (code in target.spec.errors || !target.spec.wasmHash);
  const address = isOwn ? target.address : (access ?? target?.address);
  return [{ address, kind: `sce${kind}`, code, text: '' }];
}
