// What the worker needs of `node:crypto`. WebCrypto cannot serve, since it answers only later.
import { sha256 } from '@noble/hashes/sha2.js';

export function hash(
  _algorithm: 'sha256',
  data: Uint8Array | string,
  encoding: 'buffer' | 'hex' = 'hex',
): Buffer | string {
  const digest = Buffer.from(sha256(Buffer.from(data)));
  return encoding === 'buffer' ? digest : digest.toString(encoding);
}
