// The server's half of signing in, for the posts service and for creators' own sites.
import { decodeBytes, encodeBytes } from '@stellar/stellar-sdk/xdr';
import type { Chain } from '../chain.ts';
import { parseAddress } from '../input/address.ts';
import {
  type Challenge,
  isSignature,
  isSignedBy,
  readChallenge,
  SignInError,
  writeChallenge,
} from './challenge.ts';
import { CHALLENGE_SECONDS } from './limits.ts';
import { readSoleKeys, requireRecentLedger } from './standing.ts';

export interface SignInOptions {
  /** Where people sign in, such as `https://example.org`. Never take it from a request. */
  sites: readonly string[];
  /** Unix milliseconds. */
  now?: () => number;
}

export interface SignInProof {
  account: string;
  message: string;
  /** By SEP-53, in base64. */
  signature: string;
}

export interface SignInGate {
  /** The message for `account` to sign. `site` chooses among `sites`, and is the first by default. */
  challenge: (account: string, site?: string) => Promise<string>;
  /** Gives the key that signed. Throws a `SignInError`, or an `RpcError` when the ledger cannot say. */
  check: (proof: SignInProof) => Promise<{ account: string; key: string }>;
}

const SALT_BYTES = 16;
const HMAC: HmacKeyGenParams = { name: 'HMAC', hash: 'SHA-256' };

/**
 * Nothing is kept for a challenge until it is used: its nonce is a salt and a seal, by a secret that
 * only this gate has and that ends with it. So a restart voids every challenge, used or not.
 */
export function createSignInGate(chain: Chain, options: SignInOptions): SignInGate {
  const { now = Date.now } = options;
  const sites = options.sites.map((site) => new URL(site).origin);
  const secret = crypto.subtle.generateKey(HMAC, false, ['sign', 'verify']);
  /** When each expires, by nonce, in the order of use. */
  const used = new Map<string, number>();

  const sealed = (challenge: Challenge): Uint8Array<ArrayBuffer> => {
    const salt = challenge.nonce.slice(0, 2 * SALT_BYTES);
    return new TextEncoder().encode(writeChallenge(chain.config, { ...challenge, nonce: salt }));
  };

  async function isOurs(challenge: Challenge): Promise<boolean> {
    const seal = decodeBytes(challenge.nonce, 'hex').slice(SALT_BYTES);
    return crypto.subtle.verify(HMAC, await secret, seal, sealed(challenge));
  }

  function requireUnspent({ nonce, expires }: Challenge): void {
    if (Date.parse(expires) <= now())
      throw new SignInError('This sign-in request has expired. Sign in again.');
    if (used.has(nonce)) throw new SignInError('This sign-in request has been used already.');
  }

  function spend(challenge: Challenge): void {
    for (const [nonce, expiry] of used) {
      if (expiry > now()) break;
      used.delete(nonce);
    }
    requireUnspent(challenge);
    used.set(challenge.nonce, Date.parse(challenge.expires));
  }

  async function findSigner({ account, message, signature }: SignInProof): Promise<string> {
    if (!isSignature(signature)) throw new SignInError('The signature must be 64 bytes in base64.');
    await requireRecentLedger(chain, { now });
    const keys = await readSoleKeys(chain, account);
    if (!keys) throw new SignInError('This account does not exist on the network yet.');
    const key = keys.find((each) => isSignedBy(each, message, signature));
    if (key) return key;
    if (isSignedBy(account, message, signature))
      throw new SignInError(
        'This account’s own key cannot act for it alone, so it cannot sign in.',
      );
    throw new SignInError(
      'This message was not signed, by SEP-53, with a key that can act for this account alone.',
    );
  }

  return {
    async challenge(address, site = sites[0] ?? '') {
      const account = parseAddress(address, { only: 'account' });
      if (!account.ok) throw new SignInError(account.error);
      if (!sites.includes(site))
        throw new SignInError(`Signing in works only at ${sites.join(' and ')}.`);
      const expires = new Date(now() + CHALLENGE_SECONDS * 1000).toISOString();
      const salted = {
        site,
        account: account.value,
        expires: expires.replace(/\.\d+/, ''),
        nonce: encodeBytes(crypto.getRandomValues(new Uint8Array(SALT_BYTES)), 'hex'),
      };
      const seal = new Uint8Array(await crypto.subtle.sign(HMAC, await secret, sealed(salted)));
      const nonce = salted.nonce + encodeBytes(seal, 'hex');
      return writeChallenge(chain.config, { ...salted, nonce });
    },

    async check(proof) {
      const { account, message } = proof;
      const challenge = sites
        .map((site) => readChallenge(chain.config, { site, account }, message))
        .find((each) => each !== undefined);
      if (!challenge)
        throw new SignInError('The message is not for this site, deployment and account.');
      if (!(await isOurs(challenge)))
        throw new SignInError('This sign-in request is not known here. Sign in again.');
      requireUnspent(challenge);
      const key = await findSigner(proof);
      // Only now, so that a stranger cannot spend it, and of two copies sent together one fails.
      spend(challenge);
      return { account, key };
    },
  };
}
