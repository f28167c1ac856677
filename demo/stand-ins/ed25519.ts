// sandbox/ed25519.ts, with the SDK's portable signatures.
import { Keypair } from '@stellar/stellar-sdk/base';
import type * as original from '#sandbox/ed25519.ts';

const bytesOf = (hash: string): Uint8Array => new Uint8Array(Buffer.from(hash, 'hex'));

export const createSign: typeof original.createSign = (keypair) => (hash) =>
  keypair.signDecorated(bytesOf(hash));

export const verifies: typeof original.verifies = (signed, address, hash) => {
  const signer = Keypair.fromPublicKey(address);
  if (Buffer.compare(signer.signatureHint(), signed.hint.toBytes()) !== 0) return false;
  return signer.verify(bytesOf(hash), signed.signature.toBytes());
};
