import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { Keypair } from '@stellar/stellar-sdk/base';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { CHALLENGE_SECONDS, TOKEN_SECONDS } from '#client/posts/limits.ts';
import { keypairSigner } from '#client/transactions/signer.ts';
import { temporaryFile } from '#testing/indexer-rig.ts';
import { setOptions } from '#testing/options.ts';
import { postsOf, SITE, startTestPosts } from '#testing/posts-rig.ts';
import { type RunningWorld, startWorld, type TestAccount } from '#testing/world.ts';
import { MAX_SESSIONS_PER_ACCOUNT } from '../store/sessions.ts';

let world: RunningWorld;
let ann: TestAccount;
beforeAll(async () => {
  world = await startWorld();
  ann = await world.newAccount();
});
afterAll(() => world.stop());

const newKey = () => keypairSigner(Keypair.random().secret());

test('a challenge names the site of the settings, whatever the request says', async () => {
  const posts = await startTestPosts(world.config, { sites: [SITE, 'https://second.example'] });
  const path = `/v1/challenge?account=${ann.address}`;
  const headers = { origin: 'https://evil.example', 'x-forwarded-host': 'evil.example' };
  const message = String((await posts.ask(path, { headers })).json.message);
  expect(message).toMatch(/^Sign in to https:\/\/site\.example\n/);
  expect(message).toContain(world.config.contracts.keys);
  expect(message).toContain(world.config.networkPassphrase);
  expect(message.length).toBeLessThan(1024);
  expect((await posts.ask(`${path}&site=https://second.example`)).text).toContain('second.example');
  expect((await posts.ask(`${path}&site=https://evil.example`)).status).toBe(400);
  for (const account of ['', 'G', world.config.contracts.keys, ann.secret]) {
    const { status, text } = await posts.ask(`/v1/challenge?account=${account}`);
    expect([status, text.includes(ann.secret)]).toEqual([400, false]);
  }
});

test('a challenge works once: sent twice together, sent again, and after a restart', async () => {
  const database = temporaryFile('posts.sqlite');
  const posts = await startTestPosts(world.config, { database });
  const proof = await posts.prove(ann);
  const answers = await Promise.all([posts.redeem(proof), posts.redeem(proof)]);
  expect(answers.map(({ status }) => status).toSorted((a, b) => a - b)).toEqual([200, 401]);
  expect((await posts.redeem(proof)).json.error).toMatch(/used already/);
  await posts.stop();
  const restarted = await startTestPosts(world.config, { database });
  expect((await restarted.redeem(proof)).status).toBe(401);

  const token = String(answers.find(({ status }) => status === 200)!.json.token);
  expect((await restarted.ask(postsOf(ann), { token })).status).toBe(200);
  const file = readFileSync(database);
  expect([file.includes(token), file.includes(Buffer.from(token, 'hex'))]).toEqual([false, false]);
});

test('challenges and tokens end when they say, and a token when it is given back', async () => {
  let now = Date.UTC(2030, 0, 1);
  const posts = await startTestPosts(world.config, { now: () => now });
  const [inTime, late] = [await posts.prove(ann), await posts.prove(ann)];
  expect(late.message).toContain('Expires: 2030-01-01T00:05:00Z');
  now += (CHALLENGE_SECONDS - 1) * 1000;
  const { token, expiresAt } = (await posts.redeem(inTime)).json as Record<string, never>;
  expect(expiresAt).toBe(now / 1000 + TOKEN_SECONDS);
  now += 1000;
  expect((await posts.redeem(late)).json.error).toMatch(/expired/);
  now = (expiresAt - 1) * 1000;
  expect((await posts.ask(postsOf(ann), { token })).status).toBe(200);
  now += 1000;
  expect((await posts.ask(postsOf(ann), { token })).status).toBe(401);

  const next = await posts.signIn(ann);
  await posts.ask('/v1/tokens', { method: 'DELETE', token: next });
  expect((await posts.ask(postsOf(ann), { token: next })).status).toBe(401);
});

test('a challenge of another site, deployment or account, or one that was altered, is refused', async () => {
  const { config } = world;
  const posts = await startTestPosts(config);
  const others = await Promise.all([
    startTestPosts(config, { sites: ['https://other.example'] }),
    startTestPosts({
      ...config,
      contracts: { ...config.contracts, keys: config.contracts.markets },
    }),
    startTestPosts({ ...config, networkPassphrase: 'Another network' }),
  ]);
  for (const other of others)
    expect((await posts.redeem(await other.prove(ann))).json.error).toMatch(/not for this site/);

  const proof = await posts.prove(ann);
  const bob = world.accounts.user2;
  const signed = async (message: string, signer = ann) => ({
    account: signer.address,
    message,
    signature: await signer.signMessage(message),
  });
  const rawSignature = Keypair.fromSecret(ann.secret).sign(Buffer.from(proof.message));
  for (const forged of [
    await signed(proof.message.replace(/Expires: \d{4}/, 'Expires: 2999')),
    await signed(proof.message.replace(/\w{96}$/, '0'.repeat(96))),
    await signed(`${proof.message}\n`),
    await signed(proof.message, bob),
    await signed(proof.message.replace(ann.address, bob.address), bob),
    { ...proof, signature: await bob.signMessage(proof.message) },
    { ...proof, signature: Buffer.from(rawSignature).toString('base64') },
    { ...proof, signature: '' },
  ])
    expect((await posts.redeem(forged)).status).toBe(401);
  // None of that has spent it.
  expect((await posts.redeem(proof)).status).toBe(200);
});

test('a signature made by hand from SEP-53’s steps is taken, and a refusal names the slip', async () => {
  const posts = await startTestPosts(world.config);
  const proof = await posts.prove(ann);
  const redeem = (signed: Buffer, encoding: BufferEncoding) => {
    const signature = Buffer.from(Keypair.fromSecret(ann.secret).sign(signed)).toString(encoding);
    return posts.redeem({ ...proof, signature });
  };
  const prefixed = Buffer.from(`Stellar Signed Message:\n${proof.message}`);
  const hash = createHash('sha256').update(prefixed).digest();
  expect((await redeem(prefixed, 'base64')).json.error).toMatch(/SEP-53/);
  expect((await redeem(hash, 'hex')).json.error).toMatch(/base64/);
  expect((await redeem(hash, 'base64')).status).toBe(200);
});

test('a key that reaches the medium threshold but not the low one is told that it falls short', async () => {
  const posts = await startTestPosts(world.config);
  const owner = await world.newAccount();
  await setOptions(world, owner.secret, { lowThreshold: 2, medThreshold: 1 });
  const { status, json } = await posts.redeem(await posts.prove(owner));
  expect([status, json.error]).toEqual([401, expect.stringMatching(/own key cannot act/)]);
});

test('only a key that can act alone signs in, and only for as long as it can', async () => {
  const posts = await startTestPosts(world.config);
  const statusOf = async (key, account) =>
    (await posts.redeem(await posts.prove(key, account))).status;
  expect((await posts.redeem(await posts.prove(newKey()))).json.error).toMatch(/does not exist/);

  const owner = await world.newAccount();
  const strongSecret = Keypair.random().secret();
  const [strong, weak] = [keypairSigner(strongSecret), newKey()];
  const ownToken = await posts.signIn(owner);
  const weights = { [strong.address]: 2, [weak.address]: 1 };
  await setOptions(world, owner.secret, { weights, medThreshold: 2 });
  expect((await posts.ask(postsOf(ann), { token: ownToken })).status).toBe(401);
  expect(await statusOf(owner, owner.address)).toBe(401);
  expect(await statusOf(weak, owner.address)).toBe(401);
  const token = await posts.signIn(strong, owner.address);
  expect((await posts.ask(postsOf(ann), { token })).status).toBe(200);

  await setOptions(world, owner.secret, { masterWeight: 0, medThreshold: 0 });
  expect(await statusOf(owner, owner.address)).toBe(401);
  expect(await statusOf(weak, owner.address)).toBe(200);
  await setOptions(world, owner.secret, { weights: { [strong.address]: 0 } }, [strongSecret]);
  expect((await posts.ask(postsOf(ann), { token })).json.error).toMatch(/no longer act/);
});

test('a flood of challenges keeps nothing, and ends nobody’s; an account has so many tokens', async () => {
  const database = temporaryFile('posts.sqlite');
  const posts = await startTestPosts(world.config, { database });
  const proof = await posts.prove(ann);
  const before = readFileSync(database);
  for (let count = 0; count < 300; count++) await posts.ask(`/v1/challenge?account=${ann.address}`);
  expect(readFileSync(database).equals(before)).toBe(true);
  const token = String((await posts.redeem(proof)).json.token);

  const bob = world.accounts.user2;
  const tokens = [];
  for (let count = 0; count <= MAX_SESSIONS_PER_ACCOUNT; count++)
    tokens.push(await posts.signIn(bob));
  const statuses = [token, tokens[0], tokens[1]].map(
    async (each) => (await posts.ask(postsOf(ann), { token: each })).status,
  );
  expect(await Promise.all(statuses)).toEqual([200, 401, 200]);
});
