import { afterAll, beforeAll, expect, test } from 'vitest';
import { MAX_POST_BYTES, MAX_POSTS_PER_CREATOR } from '#client/posts/limits.ts';
import { runSql, temporaryFile } from '#testing/indexer-rig.ts';
import { newCreator, postsOf, startTestPosts, WORD } from '#testing/posts-rig.ts';
import { type RunningWorld, startWorld, type TestAccount } from '#testing/world.ts';
import { MAX_BODY_BYTES } from '../api/input.ts';

let world: RunningWorld;
let creator: TestAccount;
let path: string;
beforeAll(async () => {
  world = await startWorld();
  creator = await newCreator(world);
  path = postsOf(creator);
});
afterAll(() => world.stop());

test('text comes back as it was written, and what is refused is not repeated', async () => {
  const posts = await startTestPosts(world.config);
  const token = await posts.signIn(creator);
  const texts = [
    'é'.repeat(MAX_POST_BYTES / 2),
    '\u0001'.repeat(MAX_POST_BYTES),
    `<b>'";--\n\u202E🗝`,
  ];
  for (const text of texts)
    expect((await posts.ask(path, { token, body: { text } })).status).toBe(201);

  for (const body of [
    { text: WORD.padEnd(MAX_POST_BYTES, 'é') },
    { text: ' \n' },
    { text: `${WORD}\0` },
    { text: `${WORD} ${creator.secret}` },
    { text: [WORD] },
    { text: WORD, minkeys: 5 },
    { [WORD]: 1 },
    ...[0, -1, 1.5, '2', WORD, null, 2 ** 32].map((minKeys) => ({ text: WORD, minKeys })),
    `{"text": ${WORD}`,
    'null',
  ])
    expect((await posts.ask(path, { token, body })).status, JSON.stringify(body)).toBe(400);
  for (const target of [path, '/v1/tokens']) {
    const body = WORD.padEnd(MAX_BODY_BYTES + 1);
    expect((await posts.ask(target, { token, body })).status).toBe(413);
  }
  const inChunks = (text: string) => {
    const body = new Blob([JSON.stringify({ text })]).stream();
    const headers = { authorization: `Bearer ${token}` };
    return fetch(posts.url + path, { method: 'POST', headers, body, duplex: 'half' });
  };
  expect((await inChunks(WORD.padEnd(MAX_BODY_BYTES))).status).toBe(413);
  expect((await inChunks('')).status).toBe(400);
  const tooMany = Array(51).fill(creator.address).join();
  for (const target of [
    `${path}?limit=51`,
    `${path}?before=${WORD}`,
    `/v1/creators/${WORD}/posts`,
    `/v1/news?creators=${tooMany}`,
  ])
    expect((await posts.ask(target)).status).toBe(400);
  expect(await posts.texts(creator, token)).toEqual(texts.toReversed());
  expect(posts.log.join()).not.toContain(WORD);
});

test('posts that arrive together stop at the limit, a repeat is not one more, and pages hold all', async () => {
  const database = temporaryFile('posts.sqlite');
  const posts = await startTestPosts(world.config, { database });
  runSql(
    database,
    `WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n LIMIT ${MAX_POSTS_PER_CREATOR - 2})
     INSERT INTO posts (creator, created_at, min_keys, text) SELECT '${creator.address}', i, 1, 'old' FROM n`,
  );
  const token = await posts.signIn(creator);
  const write = (key: string) =>
    posts.ask(path, { token, body: { text: WORD }, headers: { 'idempotency-key': key } });
  const first = await write('a');
  const statuses = (await Promise.all(['b', 'c', 'd'].map(write))).map(({ status }) => status);
  expect(statuses.toSorted((a, b) => a - b)).toEqual([201, 409, 409]);
  expect(await write('a')).toMatchObject({ status: 200, json: first.json });

  const ids = [];
  for (let next: unknown = 9999; next;) {
    const { json } = await posts.ask(`${path}?limit=50&before=${Number(next)}`);
    ids.push(...json.items.map(({ id }) => id));
    next = json.next;
  }
  expect(ids).toEqual(Array.from({ length: MAX_POSTS_PER_CREATOR }, (_, index) => 1000 - index));
});

test('a request key that is used for another text is refused, and not taken for a repeat', async () => {
  const posts = await startTestPosts(world.config);
  const token = await posts.signIn(creator);
  const write = (text: string) =>
    posts.ask(path, { token, body: { text }, headers: { 'idempotency-key': 'a' } });
  const untidy = ' first\uD800\n';
  const { id } = (await write(untidy)).json;
  expect((await write(untidy)).status).toBe(200);
  expect((await write(WORD)).status).toBe(409);

  await posts.ask(`${path}/${Number(id)}`, { method: 'PUT', token, body: { text: 'edited' } });
  expect((await write(untidy)).status).toBe(200);
  expect(await posts.texts(creator, token)).toEqual(['edited']);
});

test('each client has a rate, a tenth of it for writing, and an IPv6 network is one client', async () => {
  const posts = await startTestPosts(world.config, { requestsPerMinute: 10, trustProxy: true });
  const from = (address: string, body?: object) =>
    posts.ask(body ? '/v1/tokens' : `/v1/challenge?account=${creator.address}`, {
      body,
      headers: { 'x-forwarded-for': address, origin: 'https://site.example' },
    });
  for (let count = 0; count < 10; count++)
    expect((await from(`2001:db8::${count}`)).status).toBe(200);
  const { status, headers } = await from('2001:db8:0:0:1:2:3:4');
  expect([status, headers.get('access-control-allow-origin')]).toEqual([429, '*']);
  expect(Number(headers.get('retry-after'))).toBeGreaterThan(0);
  expect((await from('2001:db8:0:1::1')).status).toBe(200);

  expect((await from('192.0.2.1', {})).status).toBe(400);
  expect((await from('192.0.2.1', {})).json.error).toBe(
    'The limit is 1 sign-ins and changes a minute.',
  );
  expect((await from('192.0.2.1')).status).toBe(200);
});
