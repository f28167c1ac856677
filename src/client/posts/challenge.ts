// The message that signs someone in. SEP-53 signs the hash of a fixed prefix and the message, and a
// transaction's hash starts from the network's id, so that neither signature can pass for the other.
import { Keypair } from '@stellar/stellar-sdk/base';
import { decodeBytes } from '@stellar/stellar-sdk/xdr';
import type { Config } from '../config.ts';
import { ClientError } from '../errors/errors.ts';

/** The proof of who someone is was not good enough. */
export class SignInError extends ClientError {
  override readonly name = 'SignInError';
}

export interface Challenge {
  /** An origin, such as `https://example.org`. */
  site: string;
  account: string;
  /** In ISO 8601, to the second. */
  expires: string;
  nonce: string;
}

/** Under 1,024 bytes, the most that Freighter's phone app signs. */
export function writeChallenge(config: Config, challenge: Challenge): string {
  return [
    `Sign in to ${challenge.site}`,
    '',
    'This lets that site show you what your keys open, and post for you if you are a creator. It is not a transaction, and costs nothing. Sign it only on that site.',
    '',
    `Account: ${challenge.account}`,
    `Network: ${config.networkPassphrase}`,
    `Keys contract: ${config.contracts.keys}`,
    `Expires: ${challenge.expires}`,
    `Nonce: ${challenge.nonce}`,
  ].join('\n');
}

const ENDING = /\nExpires: (\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ)\nNonce: ([\da-f]{96})$/;

/** Undefined unless `message` is, to the letter, a challenge for this deployment, site and account. */
export function readChallenge(
  config: Config,
  { site, account }: Pick<Challenge, 'site' | 'account'>,
  message: string,
): Challenge | undefined {
  const [, expires, nonce] = ENDING.exec(message) ?? [];
  if (!expires || !nonce) return undefined;
  const challenge = { site, account, expires, nonce };
  return writeChallenge(config, challenge) === message ? challenge : undefined;
}

/** Whether `text` is 64 bytes in base64. */
export const isSignature = (text: string): boolean => /^[A-Za-z\d+/]{85}[AQgw]==$/.test(text);

/**
 * Whether `signature`, in base64, is `key`'s by SEP-53. The SDK's check and not the platform's: like
 * the network, it refuses the weak keys for which anyone can make a signature.
 */
export function isSignedBy(key: string, message: string, signature: string): boolean {
  if (!isSignature(signature)) return false;
  return Keypair.fromPublicKey(key).verifyMessage(message, decodeBytes(signature, 'base64'));
}
