import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { startFaultProxy, stuckNode } from '#testing/fault-proxy.ts';
import { setHidden } from '#testing/hiding.ts';
import { newCreator, postsOf, startTestPosts, trade, WORD } from '#testing/posts-rig.ts';
import { type RunningWorld, startWorld } from '#testing/world.ts';

let world: RunningWorld;
beforeAll(async () => void (world = await startWorld()));
afterAll(() => world.stop());

const [FOR_ALL, FOR_THREE] = [`${WORD} for all`, `${WORD} for three`];

/** A creator with two posts, and a reader who holds one key. */
async function setUp(config = world.config, options = {}) {
  const posts = await startTestPosts(config, options);
  const [creator, reader] = await Promise.all([newCreator(world), world.newAccount()]);
  await trade(world, reader, creator, 1);
  const [own, token] = [await posts.signIn(creator), await posts.signIn(reader)];
  const path = postsOf(creator);
  const { json: first } = await posts.ask(path, { token: own, body: { text: FOR_ALL } });
  await posts.ask(path, { token: own, body: { text: FOR_THREE, minKeys: 3 } });
  return { posts, creator, reader, own, token, path, first };
}

async function behindProxy() {
  const proxy = await startFaultProxy(world.config.rpcUrl);
  onTestFinished(() => proxy.stop());
  return { proxy, config: { ...world.config, rpcUrl: proxy.url } };
}

test('text is for those who hold enough of this creator’s keys now', async () => {
  const { posts, creator, reader, own, token, path, first } = await setUp();
  expect(first).toEqual({ id: 1, createdAt: Number(await world.now()), minKeys: 1, text: FOR_ALL });
  expect((await posts.ask(path)).json).toEqual({
    items: [
      { id: 2, createdAt: first.createdAt, minKeys: 3 },
      { id: 1, createdAt: first.createdAt, minKeys: 1 },
    ],
    total: 2,
  });
  expect(await posts.texts(creator, own)).toEqual([FOR_THREE, FOR_ALL]);
  expect(await posts.texts(creator, token)).toEqual([undefined, FOR_ALL]);
  await trade(world, reader, creator, 2);
  expect(await posts.texts(creator, token)).toEqual([FOR_THREE, FOR_ALL]);
  await trade(world, reader, creator, -3);
  expect(await posts.texts(creator, token)).toEqual([undefined, undefined]);

  const rival = await newCreator(world);
  await trade(world, reader, rival, 5);
  for (const each of [token, await posts.signIn(rival), await posts.signIn(world.accounts.admin)])
    expect(await posts.texts(creator, each)).toEqual([undefined, undefined]);
  for (const forged of [
    '',
    'null',
    '0'.repeat(64),
    own.slice(1),
    own.toUpperCase(),
    creator.address,
  ])
    expect((await posts.ask(path, { token: forged })).status).toBe(401);
  const news = await posts.ask(`/v1/news?creators=${creator.address},${rival.address}`, {
    token: own,
  });
  expect(news.json.items).toMatchObject([{ creator: creator.address, id: 2 }, { id: 1 }]);
  expect(news.text).not.toContain(WORD);
});

test('only the creator writes, edits and deletes, and only once registered', async () => {
  const { posts, creator, reader, own, token, path } = await setUp();
  const rival = await newCreator(world);
  const rivalToken = await posts.signIn(rival);
  const body = { text: `other ${WORD}` };
  for (const [method, target] of [
    ['POST', path],
    ['PUT', `${path}/1`],
    ['DELETE', `${path}/1`],
  ]) {
    const statuses = [undefined, 'forged', token, rivalToken].map(
      async (each) => (await posts.ask(target, { method, token: each, body })).status,
    );
    expect(await Promise.all(statuses)).toEqual([401, 401, 403, 403]);
  }
  for (const method of ['PUT', 'DELETE']) {
    const asOwn = await posts.ask(`${postsOf(rival)}/1`, { method, token: rivalToken, body });
    expect(asOwn.status).toBe(404);
  }
  expect((await posts.ask(postsOf(reader), { token, body })).json.error).toMatch(/Launch/);
  expect(await posts.texts(creator, own)).toEqual([FOR_THREE, FOR_ALL]);

  const edited = await posts.ask(`${path}/2`, { method: 'PUT', token: own, body });
  expect(edited.json).toMatchObject({ ...body, minKeys: 3, editedAt: Number(await world.now()) });
  expect((await posts.ask(path, { token })).json.items[0]).not.toHaveProperty('editedAt');
  expect((await posts.ask(`${path}/1`, { method: 'DELETE', token: own })).status).toBe(204);
  expect(await posts.texts(creator, own)).toEqual([body.text]);
});

test('a hidden creator’s posts are hidden, until the creator is shown again', async () => {
  const { posts, creator, own, token, path } = await setUp();
  await setHidden(world, creator.address);
  for (const each of [undefined, token, own]) expect(await posts.texts(creator, each)).toEqual([]);
  expect((await posts.ask(`/v1/news?creators=${creator.address}`)).json.items).toEqual([]);
  expect((await posts.ask(path, { token: own, body: { text: WORD } })).status).toBe(403);
  await setHidden(world, creator.address, false);
  expect(await posts.texts(creator, token)).toEqual([undefined, FOR_ALL]);
});

test('when any question to RPC fails nobody is let in, and no log or metric has a word', async () => {
  const { proxy, config } = await behindProxy();
  const { posts, creator, reader, own, token, path } = await setUp(config);
  const proof = await posts.prove(reader);
  for (const failing of ['getHealth', 'getLedgerEntries', 'simulateTransaction']) {
    proxy.inject(({ method }) => (method === failing ? { kind: 'drop' } : undefined));
    const answers = await Promise.all([
      posts.ask(path, { token }),
      posts.ask(path, { token: own, body: { text: WORD } }),
      ...(failing === 'simulateTransaction' ? [] : [posts.redeem(proof)]),
    ]);
    expect(new Set(answers.map(({ status }) => status))).toEqual(new Set([503]));
  }
  proxy.inject();
  expect(await posts.texts(creator, token)).toEqual([undefined, FOR_ALL]);
  expect((await posts.redeem(proof)).status).toBe(200);
  await posts.ask(`/v1/${WORD}`);
  const { text: metrics } = await posts.ask('/metrics');
  expect(metrics).toContain('conviction_posts_stored{kind="posts"} 2');
  expect(metrics).toContain(
    'conviction_posts_request_seconds_count{endpoint="posts",code="503"} 6',
  );
  for (const secret of [WORD, token]) expect(metrics + posts.log.join()).not.toContain(secret);
});

test('a node that is stuck before a sale does not let the seller in', async () => {
  const { proxy, config } = await behindProxy();
  let now = Number(await world.now()) * 1000;
  const timed = { ...config, ledgerCloseMs: 5000 };
  const { posts, creator, reader, token, path } = await setUp(timed, { now: () => now });
  const stuck = await stuckNode(world.sandbox);
  const stuckAt = Number(await world.now()) * 1000;
  await trade(world, reader, creator, -1);
  const { latestLedger } = await world.chain.rpc.getHealth();
  proxy.inject(() => stuck);
  expect((await posts.ask(`${path}?ledger=${latestLedger}`, { token })).status).toBe(503);

  now = stuckAt + 16_000;
  const second = await startTestPosts(timed, { now: () => now });
  expect((await posts.ask(path, { token })).status).toBe(503);
  const { text } = await vi.waitUntil(
    async () => {
      const health = await second.ask('/health');
      return health.json.status === 'failing' && health;
    },
    { timeout: 60_000 },
  );
  expect(text).toContain('closed 16 s ago');

  // One URL can be two nodes, of which only one is stuck.
  now = stuckAt;
  proxy.inject(({ method }) => (method === 'simulateTransaction' ? stuck : undefined));
  expect((await posts.ask(path, { token })).status).toBe(503);
});
