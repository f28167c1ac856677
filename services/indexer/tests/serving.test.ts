// What a proxy, a monitor and a generator of clients get from it.
import { afterAll, afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { acceptHistoryFrom } from '#client/indexer/freshness.ts';
import { replySchemas } from '#client/indexer/replies.ts';
import { readIndexer } from '#client/indexer/request.ts';
import { marketParams } from '#client/markets/params.ts';
import { listen } from '#services/listen.ts';
import { startFaultProxy } from '#testing/fault-proxy.ts';
import { allAnswers, startTestIndexer } from '#testing/indexer-rig.ts';
import { startWorld } from '#testing/world.ts';

const world = await startWorld({ now: () => 1_800_000_000_000 });
const proxy = await startFaultProxy(world.config.rpcUrl);
const { user1 } = world.accounts;
/** As on a network whose ledgers close by the clock. */
const config = { ...world.config, rpcUrl: proxy.url, ledgerCloseMs: 5000 };

afterEach(() => {
  proxy.inject();
  vi.useRealTimers();
});

afterAll(async () => {
  await proxy.stop();
  await world.stop();
});

/** Returns its ledger. */
async function openPool(category = '') {
  const end_time = (await world.now()) + 86_400n;
  const draft = {
    end_time,
    token: world.tokens.XLM,
    description: 'A pool?',
    category,
    tags: ['btc'],
  };
  const call = world.chain.markets.create_market({
    creator: user1.address,
    params: marketParams(draft),
  });
  return (await world.send(user1, call)).record.applied.ledger;
}

const get = async ({ url }, path) => (await fetch(url + path)).json();

test('a category, a tag and every choice are taken in either case', async () => {
  await openPool('crypto');
  const indexer = await startTestIndexer(world.config);
  for (const query of ['category=Crypto', 'tag=BTC', 'status=active', 'status=Active&sort=VOLUME'])
    expect((await get(indexer, `/v1/pools?${query}`)).data.total, query).toBe(1);
  for (const query of ['commitments?status=Active', 'rankings?by=winrate&period=Day'])
    expect((await get(indexer, `/v1/${query}`)).data, query).toEqual({ items: [], total: 0 });
});

test('a shared cache may keep an answer for a ledger, unless it is fresh, behind or a refusal', async () => {
  const indexer = await startTestIndexer(config);
  const { ledger } = await indexer.health();
  const caching = async (query) =>
    (await fetch(`${indexer.url}/v1/totals?${query}`)).headers.get('cache-control');
  for (const query of ['', `ledger=${ledger}`])
    expect(await caching(query)).toBe('public, max-age=0, s-maxage=5');
  for (const query of ['fresh=true', `ledger=${ledger + 1}`, 'bad=1'])
    expect(await caching(query)).toBe('no-store');
});

test('two indexers behind one address give the same answers, and neither one older than was asked for', async () => {
  const early = await startTestIndexer(config, { pageSize: 3 });
  await early.health();
  await openPool();
  const late = await startTestIndexer(config);
  await late.health();
  const queries = [];
  const balancer = await listen((request) => {
    const { pathname, search } = new URL(request.url);
    return fetch([early, late][queries.push(search) % 2].url + pathname + search);
  });
  onTestFinished(balancer.close);
  const page = { config: { ...config, indexerUrl: balancer.url } };
  acceptHistoryFrom(page.config, 0);
  await readIndexer(page, 'pools', {});
  const ledger = await openPool();
  acceptHistoryFrom(page.config, ledger);
  const [one, other] = [await readIndexer(page, 'pools', {}), await readIndexer(page, 'pools', {})];
  expect(one).toEqual(other);
  expect(one.sync).toMatchObject({ ledger, isBehind: false });
  expect(queries).toEqual(['', `?ledger=${ledger}`, `?ledger=${ledger}`]);
  expect(await allAnswers(early, [user1.address])).toEqual(await allAnswers(late, [user1.address]));
});

test('an indexer of release 1, which knows no ledger parameter, is asked for a fresh answer', async () => {
  const indexer = await startTestIndexer(world.config);
  const released = await listen((request) => {
    const { pathname, search, searchParams } = new URL(request.url);
    if (!searchParams.has('ledger')) return fetch(indexer.url + pathname + search);
    return Response.json({ error: 'ledger is not a parameter of this endpoint.' }, { status: 400 });
  });
  onTestFinished(released.close);
  const page = { config: { ...config, indexerUrl: released.url } };
  acceptHistoryFrom(page.config, 5);
  expect((await readIndexer(page, 'pools', {})).data).toEqual(await indexer.ask('pools', {}));
});

test('in an outage the lag grows by the clock, and in the backlog after it the cause is gone', async () => {
  const indexer = await startTestIndexer(config, { pageSize: 1 });
  await indexer.health();
  proxy.inject(() => ({ kind: 'drop' }));
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 600_000 });
  const outage = await indexer.health();
  expect(outage.status).toBe('failing');
  expect(outage.lagLedgers).toBeGreaterThanOrEqual(120);

  await openPool();
  await openPool();
  const [asked, released] = [Promise.withResolvers(), Promise.withResolvers()];
  onTestFinished(() => released.resolve());
  const node = (request) => (asked.resolve(), released.promise.then(() => fetch(request)));
  let pages = 0;
  proxy.inject(({ method }) =>
    method === 'getEvents' && ++pages > 1 ? { kind: 'divert', node } : undefined,
  );
  await asked.promise;
  await expect
    .poll(() => get(indexer, '/health'))
    .toMatchObject({ status: 'starting', problems: [], lagLedgers: 2 });
});

test("another network's RPC is named as that, and never as a reset", async () => {
  const running = await startTestIndexer({ ...config, ledgerCloseMs: 0 });
  await running.health();
  const answers = {
    getNetwork: { kind: 'answer', result: { passphrase: 'Elsewhere' } },
    getEvents: { kind: 'rpc-error', code: -32600, message: 'out of range' },
    getLedgerEntries: { kind: 'answer', result: { latestLedger: 9_000_000, entries: [] } },
  };
  proxy.inject(({ method }) => answers[method]);
  for (const indexer of [running, await startTestIndexer(config)]) {
    const problems = [
      expect.stringMatching(/^networkPassphrase .* “Elsewhere”, not .* Correct the RPC URL/),
    ];
    expect(await indexer.health()).toMatchObject({ status: 'failing', isReset: false, problems });
  }
});

test('its metrics tell how far it is, and count requests by endpoint', async () => {
  const indexer = await startTestIndexer(world.config);
  const { ledger, events } = await indexer.health();
  for (const path of ['/v1/pools', '/v1/pools?limit=0', '/v1/made-up']) await get(indexer, path);
  const lines = (await (await fetch(`${indexer.url}/metrics`)).text()).split('\n');
  const expected = [
    'status{status="ok"} 1',
    `ledger ${ledger}`,
    'lag_ledgers 0',
    'gap_ledgers 0',
    `events{kind="stored"} ${events.stored}`,
    'request_seconds_count{endpoint="pools",code="200"} 1',
    'request_seconds_count{endpoint="pools",code="400"} 1',
    'request_seconds_count{endpoint="other",code="404"} 1',
  ];
  expect(lines).toEqual(
    expect.arrayContaining(expected.map((line) => `conviction_indexer_${line}`)),
  );
});

test('its OpenAPI description has every endpoint, with the limits that it enforces', async () => {
  const indexer = await startTestIndexer(world.config);
  const { paths } = await get(indexer, '/openapi.json');
  expect(Object.keys(paths)).toEqual(Object.keys(replySchemas).map((name) => `/v1/${name}`));
  const { parameters, responses } = paths['/v1/holders'].get;
  expect(parameters.slice(0, 3)).toMatchObject([
    { name: 'offset', required: false, schema: { type: 'integer', minimum: 0, maximum: 10_000 } },
    { name: 'limit', required: false, schema: { type: 'integer', minimum: 1, maximum: 100 } },
    { name: 'creator', required: true, schema: { type: 'string', pattern: '^[GC][A-Z2-7]{55}$' } },
  ]);
  expect(Object.keys(responses)).toEqual(['200', '400', '410', '429', '503']);

  const pools = paths['/v1/pools'].get;
  const sorts = pools.parameters.find(({ name }) => name === 'sort').schema.enum;
  const { properties } =
    pools.responses[200].content['application/json'].schema.properties.data.properties.items.items;
  expect(sorts).toContain('volume');
  expect(properties.id).toMatchObject({ type: 'string' });
  for (const sort of sorts) {
    const { data } = await get(indexer, `/v1/pools?sort=${sort}`);
    expect(Object.keys(data.items[0])).toEqual(Object.keys(properties));
  }
});
