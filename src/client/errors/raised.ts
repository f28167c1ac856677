// The errors of a failed call in the order in which they were raised, from whatever the server sent.
import { StrKey } from '@stellar/stellar-sdk/base';
import type { DiagnosticEvent, ScVal } from '@stellar/stellar-sdk/xdr';
import type { Target } from '../calls/contract.ts';
import type { ContractSpec } from '../calls/spec.ts';

export interface Raised {
  address: string | undefined;
  /** `sceContract`, `sceAuth` and so on. */
  kind: string;
  /** A contract's number, or the name of the host's code. */
  code: number | string;
  text: string;
}

function firstText(value: ScVal | undefined): string {
  if (value?.type === 'scvVec') return firstText(value.vec?.[0]);
  return value?.type === 'scvString' ? value.str.toString() : '';
}

export function raisedInEvents(diagnostics: DiagnosticEvent[]): Raised[] {
  return diagnostics.flatMap(({ event }) => {
    const [name, topic] = event.body.v0.topics;
    if (name?.type !== 'scvSymbol' || name.value !== 'error' || topic?.type !== 'scvError')
      return [];
    const { error } = topic;
    return {
      address: event.contractId ? StrKey.encodeContract(event.contractId.toBytes()) : undefined,
      kind: error.type,
      code: error.type === 'sceContract' ? error.contractCode : error.value.name,
      text: firstText(event.body.v0.data),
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
