import * as fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { readChallenge, writeChallenge } from '#client/posts/challenge.ts';
import { createSignInGate } from '#client/posts/gate.ts';
import { parsePost } from '#client/posts/limits.ts';
import { splitLinks } from '#features/posts/feed/split-links.ts';
import { newCreator, postsOf, SITE, startTestPosts, WORD } from '../posts-rig.ts';
import { type RunningWorld, startWorld, type TestAccount } from '../world.ts';
import { floods, runs, textNear } from './inputs.ts';

let world: RunningWorld;
let creator: TestAccount;
beforeAll(async () => {
  world = await startWorld();
  creator = await newCreator(world);
});
afterAll(() => world.stop());

test('a damaged challenge is refused, or is to the letter what its parts would write', async () => {
  const reader = { site: SITE, account: creator.address };
  const sample = { ...reader, expires: '2030-01-01T00:00:00Z', nonce: '0f'.repeat(48) };
  const message = writeChallenge(world.config, sample);
  const outcomes = new Set();
  await fc.assert(
    fc.property(textNear([message]), (text) => {
      const challenge = readChallenge(world.config, reader, text);
      outcomes.add(challenge === undefined);
      if (challenge) expect(writeChallenge(world.config, challenge)).toBe(text);
    }),
    runs(2000),
  );
  expect(outcomes.size).toBe(2);
  for (const flood of floods(32_768))
    expect(readChallenge(world.config, reader, flood + message)).toBeUndefined();
});

test('a proof with any part damaged is refused by name, even if the damage is signed', async () => {
  const gate = createSignInGate(world.chain, { sites: [SITE] });
  const account = creator.address;
  const message = await gate.challenge(account);
  const sign = async (text: string) => (await creator.signMessage?.(text)) ?? '';
  const proof = { account, message, signature: await sign(message) };
  const damage = fc
    .constantFrom('account', 'message', 'signature')
    .chain((part) => fc.tuple(fc.constant(part), textNear([proof[part]])))
    .filter(([part, text]) => text !== proof[part]);
  await fc.assert(
    fc.asyncProperty(damage, async ([part, text]) => {
      const signature = part === 'message' ? await sign(text) : proof.signature;
      await expect(gate.check({ ...proof, signature, [part]: text })).rejects.toMatchObject({
        name: 'SignInError',
      });
    }),
    runs(150),
  );
  expect(await gate.check(proof)).toEqual({ account, key: account });
});

test('any request gets an answer or a refusal that names its cause, and a stranger no text', async () => {
  const posts = await startTestPosts(world.config);
  const token = await posts.signIn(creator);
  const path = postsOf(creator);
  const content = JSON.stringify({ text: WORD, minKeys: 2 });
  await posts.ask(path, { token, body: content });
  const samples = [
    { method: 'GET', target: `/v1/challenge?account=${creator.address}&site=${SITE}` },
    { method: 'POST', target: '/v1/tokens', body: JSON.stringify(await posts.prove(creator)) },
    { method: 'GET', target: `/v1/news?creators=${creator.address},${creator.address}` },
    { method: 'GET', target: `${path}?limit=5&before=9` },
    { method: 'POST', target: path, body: content },
    { method: 'PUT', target: `${path}/1`, body: content },
    { method: 'DELETE', target: `${path}/2` },
  ];
  const mostly = (text: string) => fc.oneof(fc.constant(text), textNear([text]));
  const request = fc.constantFrom(...samples).chain(({ method, target, body }) =>
    fc.record({
      method: fc.constant(method),
      rest: (body ? mostly : (text: string) => textNear([text]))(target.slice('/v1/'.length)),
      body: body === undefined ? fc.constant(undefined) : textNear([body]),
      // A header cannot carry every character.
      bearer: fc.option(
        mostly(token).map((text) => text.replaceAll(/[^!-~]/g, '?')),
        { nil: undefined },
      ),
    }),
  );
  const statuses = new Set();
  await fc.assert(
    fc.asyncProperty(request, async ({ method, rest, body, bearer }) => {
      const { status, json, text } = await posts.ask(`/v1/${rest}`, {
        method,
        body,
        token: bearer,
      });
      statuses.add(status);
      expect(status).toBeOneOf([200, 201, 204, 400, 401, 403, 404]);
      if (status >= 400) expect(json.error).toMatch(/\w.*\.$/);
      if (bearer !== token) expect(text).not.toContain(WORD);
    }),
    runs(400),
  );
  expect([...statuses]).toEqual(expect.arrayContaining([200, 201, 400, 401, 404]));
  expect(posts.log.join()).not.toContain(WORD);
});

test('a flooded post is refused or shown whole', () => {
  for (const flood of floods(3900)) {
    const parsed = parsePost(`https://${flood}`);
    if (parsed.ok) expect(splitLinks(parsed.value).join('')).toBe(parsed.value);
    else expect(parsed.error).toMatch(/post/);
  }
});
