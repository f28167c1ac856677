import { Keypair } from '@stellar/stellar-sdk/base';
import { DecoratedSignature, type TransactionV1Envelope } from '@stellar/stellar-sdk/xdr';
import { verify } from '../transactions/ed25519.ts';
import { type Quorum, weightOf } from '../transactions/quorum.ts';
import { hashOf } from '../transactions/signer.ts';

/** By the public key that made each. */
export type Signatures = ReadonlyMap<string, DecoratedSignature>;

/** Checks each signature against the account's signers of today. One signer counts once. */
export async function sortSignatures(
  { tx, signatures }: TransactionV1Envelope,
  passphrase: string,
  { weights }: Quorum,
): Promise<{ valid: Signatures; hasStrangers: boolean }> {
  const digest = hashOf(tx, passphrase);
  const keys = [...weights.keys()].map((address) => Keypair.fromPublicKey(address));
  const valid = new Map<string, DecoratedSignature>();
  let hasStrangers = false;
  for (const { signature } of signatures) {
    const verdicts = await Promise.all(keys.map((key) => verify(key, digest, signature.toBytes())));
    const key = keys[verdicts.indexOf(true)];
    // The hint is not signed, and the network skips a signature whose hint is wrong.
    if (key)
      valid.set(key.publicKey(), new DecoratedSignature({ hint: key.signatureHint(), signature }));
    else hasStrangers = true;
  }
  return { valid, hasStrangers };
}

/** The network counts signatures in order until it has enough, and refuses any that is left over. */
export function justEnough(signatures: Signatures, quorum: Quorum): DecoratedSignature[] {
  const signers = [...signatures.keys()];
  return [...signatures.values()].filter(
    (_, index) => weightOf(quorum, signers.slice(0, index)) < quorum.needed,
  );
}
