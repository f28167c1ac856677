import { afterAll, beforeAll, expect, test } from 'vitest';
import { replySchemas } from '#client/indexer/replies.ts';
import { readIndexer } from '#client/indexer/request.ts';
import { startFaultProxy } from '#testing/fault-proxy.ts';
import { startTestIndexer } from '#testing/indexer-rig.ts';
import { startWorld } from '#testing/world.ts';

let world, proxy;
const ADDRESS = 'G'.padEnd(56, 'A');

beforeAll(async () => {
  world = await startWorld();
  proxy = await startFaultProxy(world.config.rpcUrl);
});

afterAll(async () => {
  await proxy.stop();
  await world.stop();
});

test('with nothing to list, every endpoint gives an empty answer that the client accepts', async () => {
  const indexer = await startTestIndexer(world.config);
  const required = {
    trends: { creators: [ADDRESS] },
    holders: { creator: ADDRESS },
    profit: { account: ADDRESS },
    events: { feed: 'activity' },
    series: { feed: 'stakes/0' },
  };
  for (const endpoint of Object.keys(replySchemas)) {
    const data = await indexer.ask(endpoint, required[endpoint] ?? {});
    const untraded = [{ creator: ADDRESS, prices: [] }];
    expect([[], { items: [], total: 0 }, untraded]).toContainEqual(data);
  }
});

test('bad parameters are refused by name', async () => {
  const { url } = await startTestIndexer(world.config);
  const limit = 'limit must be a whole number from 1 to 100.';
  for (const [query, error] of Object.entries({
    'pools?limit=101': limit,
    'pools?limit=0': limit,
    'pools?limit=1e1': limit,
    'pools?offset=-1': 'offset must be a whole number from 0 to 10000.',
    'rankings?by=winRate&offset=4000000000': 'offset must be a whole number from 0 to 10000.',
    [`pools?closesAfter=${'9'.repeat(400)}`]: expect.stringMatching(/^closesAfter must be/),
    'pools?sort=id;DROP': 'sort must be one of newest, closing, volume, participants, pressing.',
    'pools?limit=1&limit=2': 'limit is given more than once.',
    'pools?colour=red': 'colour is not a parameter of this endpoint.',
    'pools?fresh=1': 'fresh must be true or false.',
    [`creators?search=${'x'.repeat(257)}`]: 'search must have at most 256 characters.',
    holders: 'creator is required.',
    'profit?account=alice': 'account must be a G or C address.',
    'events?feed=stakes/one': 'feed must be a feed, such as activity or stakes/0.',
    'series?feed=activity': 'feed must be a trades/, stakes/, prices/ or health/ feed.',
  })) {
    const response = await fetch(`${url}/v1/${query}`);
    expect([query, response.status, await response.json()]).toEqual([query, 400, { error }]);
  }
});

test('it is read-only, open to any origin, and has no other paths', async () => {
  const { url } = await startTestIndexer(world.config);
  const status = async (path, method = 'GET') => (await fetch(url + path, { method })).status;
  for (const method of ['POST', 'PUT', 'DELETE'])
    expect(await status('/v1/pools', method)).toBe(405);
  for (const path of ['/', '/v2/pools', '/v1/constructor']) expect(await status(path)).toBe(404);
  expect(await status(`/v1/pools?search=${'x'.repeat(9000)}`)).toBe(414);
  for (const path of ['/v1/pools', '/v1/pools?limit=0', '/health']) {
    expect((await fetch(url + path)).headers.get('access-control-allow-origin')).toBe('*');
  }
});

async function statusesFor(url, forwardedFor) {
  const statuses = [];
  for (const client of forwardedFor) {
    const response = await fetch(`${url}/v1/totals`, { headers: { 'x-forwarded-for': client } });
    statuses.push(response.status);
  }
  return statuses;
}

test('a client past the rate limit is told when to return, whatever it calls itself', async () => {
  const indexer = await startTestIndexer(world.config, { requestsPerMinute: 2 });
  expect(await statusesFor(indexer.url, ['a', 'b', 'c'])).toEqual([200, 200, 429]);
  const refused = await fetch(`${indexer.url}/v1/totals`);
  expect(await refused.json()).toEqual({ error: 'The limit is 2 requests a minute.' });
  expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(0);
  expect(await indexer.health()).toMatchObject({ status: 'ok' });
});

test('behind a trusted proxy, each client that it names has a limit of its own', async () => {
  const { url } = await startTestIndexer(world.config, { requestsPerMinute: 1, trustProxy: true });
  expect(await statusesFor(url, ['a', 'b', 'made-up, a'])).toEqual([200, 200, 429]);
});

test('a fresh answer includes the transaction just confirmed, and readers share one request', async () => {
  const indexer = await startTestIndexer({ ...world.config, rpcUrl: proxy.url });
  await indexer.health();
  const { user1 } = world.accounts;
  await world.send(
    user1,
    world.chain.keys.register_creator({ creator: user1.address, handle: 'new' }),
  );
  proxy.requests.length = 0;
  proxy.inject(() => ({ kind: 'delay', ms: 200 }));
  const replies = await Promise.all(
    Array.from({ length: 30 }, () => readIndexer(indexer, 'creators', {})),
  );
  expect(replies.map(({ data }) => data.total)).toEqual(Array(30).fill(1));
  expect(proxy.requests.length).toBeLessThan(10);
});

test('the client tells an absent indexer from one that is down or follows another deployment', async () => {
  const indexer = await startTestIndexer(world.config);
  const reason = (config, params = {}) =>
    readIndexer({ config }, 'pools', params).catch((error) => error.reason);
  const contracts = { ...world.config.contracts, access: world.tokens.XLM };
  expect(await reason(world.config)).toBe('absent');
  expect(await reason({ ...indexer.config, contracts })).toBe('foreign');
  expect(await reason(indexer.config, { limit: 1000 })).toBe('refused');
  await indexer.stop();
  expect(await reason(indexer.config)).toBe('down');
});
