// Signatures by the platform, whose Ed25519 is many times faster than the SDK's. The SDK stands in
// where there is none: in an older browser, or on a page that is not served over https.
import type { Keypair } from '@stellar/stellar-sdk/base';

const ALGORITHM = 'Ed25519';
/** What RFC 8410 puts before the 32 bytes of a private key. */
const PKCS8_HEADER = [48, 46, 2, 1, 0, 48, 5, 6, 3, 43, 101, 112, 4, 34, 4, 32];

export function createSign(keypair: Keypair): (message: Uint8Array) => Promise<Uint8Array> {
  let key: Promise<CryptoKey> | undefined;
  return async (message) => {
    try {
      const pkcs8 = Uint8Array.of(...PKCS8_HEADER, ...keypair.rawSecretKey());
      key ??= crypto.subtle.importKey('pkcs8', pkcs8, ALGORITHM, false, ['sign']);
      return new Uint8Array(await crypto.subtle.sign(ALGORITHM, await key, message.slice()));
    } catch {
      return keypair.sign(message);
    }
  };
}

export async function verify(
  keypair: Keypair,
  message: Uint8Array,
  signature: Uint8Array,
): Promise<boolean> {
  try {
    const raw = keypair.rawPublicKey().slice();
    const key = await crypto.subtle.importKey('raw', raw, ALGORITHM, false, ['verify']);
    return await crypto.subtle.verify(ALGORITHM, key, signature.slice(), message.slice());
  } catch {
    return keypair.verify(message, signature);
  }
}
