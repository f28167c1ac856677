// Who may sign for an account, and how many of them it takes.
import { StrKey } from '@stellar/stellar-sdk/base';
import type { OperationBody } from '@stellar/stellar-sdk/xdr';
import type { Account } from '../ledger/accounts.ts';

export interface Quorum {
  /** The weight that the signatures must add up to. */
  needed: number;
  /** By public key. Signers that are not keys, such as hashes, are left out. */
  weights: ReadonlyMap<string, number>;
}

/** Paying the fee takes the low threshold, a contract call the medium one, and anything a signature. */
export function quorumOf(
  address: string,
  { entry }: Account,
  operation: Pick<OperationBody, 'type'>,
): Quorum {
  const [ownWeight = 0, low = 0, medium = 0] = entry.thresholds.toBytes();
  const weights = new Map(ownWeight > 0 ? [[address, ownWeight]] : []);
  for (const { key, weight } of entry.signers) {
    if (key.type === 'signerKeyTypeEd25519')
      weights.set(StrKey.encodeEd25519PublicKey(key.ed25519.toBytes()), weight);
  }
  return {
    needed: Math.max(1, low, operation.type === 'invokeHostFunction' ? medium : 0),
    weights,
  };
}

export const weightOf = ({ weights }: Quorum, signers: Iterable<string>): number =>
  [...signers].reduce((total, signer) => total + (weights.get(signer) ?? 0), 0);

/** Undefined when the account's own key is enough. */
export function whyOwnKeyFallsShort(quorum: Quorum, account: string): string | undefined {
  const own = weightOf(quorum, [account]);
  if (own >= quorum.needed) return undefined;
  return `This account needs signatures with a weight of ${quorum.needed}, and its own key has ${own}.`;
}
