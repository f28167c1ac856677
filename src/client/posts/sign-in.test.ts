import { Keypair } from '@stellar/stellar-sdk/base';
import { expect, onTestFinished, test } from 'vitest';
import { listen } from '#services/listen.ts';
import { NOBODY } from '../calls/read.ts';
import type { Config } from '../config.ts';
import { keypairSigner } from '../transactions/signer.ts';
import { isSignedBy, writeChallenge } from './challenge.ts';
import { signIn } from './sign-in.ts';

const SITE = 'https://site.example';
const deployment = { networkPassphrase: 'A network', contracts: { keys: 'CKEYS' } } as Config;
const ann = keypairSigner(Keypair.random().secret());
const challenge = {
  site: SITE,
  account: ann.address,
  expires: '2030-01-01T00:00:00Z',
  nonce: 'a'.repeat(96),
};

/** A service that offers `message`, and keeps the signatures that it is sent. */
async function offering(message: string) {
  const signatures: string[] = [];
  const { url, close } = await listen(async (request) => {
    if (request.method === 'GET') return Response.json({ message });
    signatures.push((await request.json()).signature);
    return Response.json({ token: 'a token' });
  });
  onTestFinished(close);
  return { chain: { config: { ...deployment, postsUrl: url } }, signatures };
}

test.each([
  [
    'Hello, World!',
    'fO5dbYhXUhBMhe6kId/cuVq/AfEnHRHEvsP8vXh03M1uLpi5e46yO2Q8rEBzu3feXQewcQE5GArp88u6ePK6BA==',
  ],
  [
    'こんにちは、世界！',
    'CDU265Xs8y3OWbB/56H9jPgUss5G9A0qFuTqH2zs2YDgTm+++dIfmAEceFqB7bhfN3am59lCtDXrCtwH2k1GBA==',
  ],
])('the test vector of SEP-53 for “%s”', async (message, signature) => {
  const signer = keypairSigner('SAKICEVQLYWGSOJS4WW7HZJWAHZVEEBS527LHK5V4MLJALYKICQCJXMW');
  expect(await signer.signMessage(message)).toBe(signature);
  expect(isSignedBy(signer.address, message, signature)).toBe(true);
  expect(isSignedBy(signer.address, `${message} `, signature)).toBe(false);
});

test('nobody can sign for the all-zero key, with which accounts are locked', () => {
  // The neutral point and a zero, which a lax check takes for one message in four or more.
  const signature = Buffer.from([1, ...Array(63).fill(0)]).toString('base64');
  const messages = Array.from({ length: 40 }, (_, index) => String(index));
  expect(messages.filter((message) => isSignedBy(NOBODY, message, signature))).toEqual([]);
});

test('the wallet is asked for nothing but this site’s challenge', async () => {
  const wallet = { ...ann, signMessage: () => expect.unreachable() };
  for (const message of [
    writeChallenge(deployment, { ...challenge, site: 'https://bank.example' }),
    writeChallenge(deployment, { ...challenge, account: NOBODY }),
    writeChallenge({ ...deployment, networkPassphrase: 'Another' }, challenge),
    writeChallenge(deployment, { ...challenge, nonce: 'I owe the bearer 100 XLM' }),
    `I agree.\n${writeChallenge(deployment, challenge)}`,
  ]) {
    const { chain } = await offering(message);
    await expect(signIn(chain, wallet, SITE)).rejects.toThrow(/wallet was not asked/);
  }
});

test('a signature in hex is sent in base64, and one of another key is not sent', async () => {
  const message = writeChallenge(deployment, challenge);
  const { chain, signatures } = await offering(message);
  const signature = await ann.signMessage(message);
  const inHex = async () => Buffer.from(signature, 'base64').toString('hex');
  expect(await signIn(chain, { ...ann, signMessage: inHex }, SITE)).toBe('a token');
  const { signMessage } = keypairSigner(Keypair.random().secret());
  await expect(signIn(chain, { ...ann, signMessage }, SITE)).rejects.toThrow(/another account/);
  await expect(signIn(chain, { ...ann, signMessage: undefined }, SITE)).rejects.toThrow(
    /cannot sign/,
  );
  expect(signatures).toEqual([signature]);
});
