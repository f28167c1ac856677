// The reader's half of signing in to the posts service.
import { decodeBytes, encodeBytes } from '@stellar/stellar-sdk/xdr';
import * as v from 'valibot';
import type { Chain } from '../chain.ts';
import type { Signer } from '../transactions/signer.ts';
import { isSignedBy, readChallenge, SignInError } from './challenge.ts';
import { askPosts } from './requests.ts';

/** SEP-43 has wallets answer in hex, and most answer in base64. */
function inBase64(signature: string): string {
  const isHex = /^[\da-f]{128}$/i.test(signature);
  return isHex ? encodeBytes(decodeBytes(signature, 'hex'), 'base64') : signature;
}

/**
 * Gives a bearer token. `site` is the origin that the user sees. The wallet is shown nothing but a
 * challenge for it, so that the service cannot have the user sign in elsewhere, or sign other words.
 */
export async function signIn(
  chain: Pick<Chain, 'config'>,
  { address: account, signMessage }: Signer,
  site: string,
): Promise<string> {
  if (!signMessage) throw new SignInError('This wallet cannot sign messages.');
  const { message } = await askPosts(chain, 'challenge', v.object({ message: v.string() }), {
    query: { account, site },
  });
  if (!readChallenge(chain.config, { site, account }, message)) {
    throw new SignInError(
      'The posts service asked for a signature that is not for this site, deployment and account, so your wallet was not asked.',
    );
  }
  const signature = inBase64(await signMessage(message));
  if (!isSignedBy(account, message, signature)) {
    throw new SignInError(
      'The wallet signed with another account, or does not sign messages in the standard way (SEP-53). Nothing was sent.',
    );
  }
  const { token } = await askPosts(chain, 'tokens', v.object({ token: v.string() }), {
    method: 'POST',
    body: { account, message, signature },
  });
  return token;
}
