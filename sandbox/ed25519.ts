// Node's own signatures are many times faster than the SDK's portable ones.
import { createPrivateKey, createPublicKey, sign, verify } from 'node:crypto';
import { StrKey, type Keypair } from '@stellar/stellar-sdk/base';
import * as xdr from '@stellar/stellar-sdk/xdr';

const base64url = (bytes: Uint8Array): string => Buffer.from(bytes).toString('base64url');
const publicJwk = (rawKey: Uint8Array): Record<'kty' | 'crv' | 'x', string> => ({
  kty: 'OKP',
  crv: 'Ed25519',
  x: base64url(rawKey),
});

/** Signs a transaction's hash, given in hex. */
export function createSign(keypair: Keypair): (hash: string) => xdr.DecoratedSignature {
  const jwk = { ...publicJwk(keypair.rawPublicKey()), d: base64url(keypair.rawSecretKey()) };
  const key = createPrivateKey({ key: jwk, format: 'jwk' });
  const hint = keypair.signatureHint();
  return (hash) =>
    new xdr.DecoratedSignature({ hint, signature: sign(null, Buffer.from(hash, 'hex'), key) });
}

export function verifies(signed: xdr.DecoratedSignature, address: string, hash: string): boolean {
  const rawKey = Buffer.from(StrKey.decodeEd25519PublicKey(address));
  if (!rawKey.subarray(-4).equals(signed.hint.toBytes())) return false;
  const key = createPublicKey({ key: publicJwk(rawKey), format: 'jwk' });
  return verify(null, Buffer.from(hash, 'hex'), key, signed.signature.toBytes());
}
