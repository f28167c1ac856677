import { afterAll, afterEach, beforeAll, beforeEach, expect, test, vi } from 'vitest';
import { readIndexer } from '#client/indexer/request.ts';
import { startFaultProxy } from '#testing/fault-proxy.ts';
import { dumpDatabase, runSql, startTestIndexer, temporaryFile } from '#testing/indexer-rig.ts';
import { startRoughServer } from '#testing/rough-server.ts';
import { startWorld } from '#testing/world.ts';

const DAY = 86_400;
const RETENTION_SECONDS = 120_960 * 5;
let world, proxy, config, donor;

beforeAll(async () => {
  world = await startWorld({ now: () => 1_800_000_000_000 });
  proxy = await startFaultProxy(world.config.rpcUrl);
  config = { ...world.config, rpcUrl: proxy.url };
});

beforeEach(async () => {
  proxy.inject();
  donor = await world.newAccount();
});

afterEach(() => void vi.useRealTimers());

afterAll(async () => {
  await proxy.stop();
  await world.stop();
});

function tip(amount) {
  const gift = { recipient: world.accounts.user2.address, token: world.tokens.XLM, amount };
  return world.send(donor, world.chain.donations.donate({ donor: donor.address, ...gift }));
}

const tipped = async (indexer) =>
  (await indexer.ask('profit', { account: donor.address }))[0]?.spent;
const latestLedger = async () => (await world.chain.rpc.getHealth()).latestLedger;

test('a quiet stretch of more than 10,000 ledgers loses no event, live or on a first read', async () => {
  const live = await startTestIndexer(config);
  await tip(1n);
  expect(await tipped(live)).toBe(1n);
  const before = await latestLedger();
  await world.skip(2 * DAY);
  await tip(20n);
  await world.skip(DAY);
  await tip(300n);
  expect((await latestLedger()) - before).toBeGreaterThan(50_000);

  for (const indexer of [live, await startTestIndexer(config)]) {
    expect(await tipped(indexer)).toBe(321n);
    expect(await indexer.health()).toMatchObject({ status: 'ok', lagLedgers: 0, gaps: [] });
  }
});

test('a page that cannot be stored whole leaves no trace, and is read again', async () => {
  const database = temporaryFile('index.sqlite');
  const indexer = await startTestIndexer(config, { database });
  await indexer.health();
  const before = dumpDatabase(database);
  runSql(
    database,
    "CREATE TRIGGER full BEFORE INSERT ON feeds BEGIN SELECT RAISE(ABORT, 'disk full'); END",
  );
  await tip(5n);
  expect(await indexer.health()).toMatchObject({ status: 'failing', problems: ['disk full'] });
  expect(dumpDatabase(database)).toEqual(before);

  runSql(database, 'DROP TRIGGER full');
  expect(await tipped(indexer)).toBe(5n);
});

test('an event that RPC repeats, or that two indexers on one file both read, counts once', async () => {
  const database = temporaryFile('index.sqlite');
  await tip(7n);
  const first = await startTestIndexer(config, { database });
  const second = await startTestIndexer(config, { database });
  expect(await Promise.all([tipped(first), tipped(second)])).toEqual([7n, 7n]);

  const filters = [{ type: 'contract', contractIds: [config.contracts.donations] }];
  const { events } = await world.chain.rpc.getEvents({ startLedger: 1 }, filters, 100);
  proxy.inject(() => ({ kind: 'rewrite', change: (page) => ({ ...page, events }) }));
  expect(await tipped(first)).toBe(7n);
});

test('an event that cannot be decoded is kept as it came, and holds up no other', async () => {
  const database = temporaryFile('index.sqlite');
  const { record } = await tip(1n);
  await tip(20n);
  const garble = (event) =>
    event.txHash === record.hash ? { ...event, value: 'AAAA/w==' } : event;
  const change = (page) => ({ ...page, events: page.events.map(garble) });
  proxy.inject(({ method }) => (method === 'getEvents' ? { kind: 'rewrite', change } : undefined));
  const indexer = await startTestIndexer(config, { database });

  expect(await tipped(indexer)).toBe(20n);
  expect(await indexer.health()).toMatchObject({ status: 'degraded', events: { undecoded: 1 } });
  expect(dumpDatabase(database).events.filter(({ name }) => name === null)).toMatchObject([
    { tx_hash: record.hash, value: 'AAAA/w==', contract: config.contracts.donations },
  ]);
});

test('while RPC fails or stalls it serves what it has, and says that it is behind', async () => {
  const indexer = await startTestIndexer({ ...config, ledgerCloseMs: 1 });
  const status = async () => (await fetch(`${indexer.url}/health`)).status;
  await tip(1n);
  expect(await tipped(indexer)).toBe(1n);

  proxy.inject(() => ({ kind: 'http', status: 503 }));
  await tip(20n);
  expect(await readIndexer(indexer, 'profit', { account: donor.address })).toMatchObject({
    data: [{ spent: 1n }],
    sync: { isBehind: true },
  });
  expect(await status()).toBe(503);
  proxy.inject();
  expect(await tipped(indexer)).toBe(21n);
  expect(await status()).toBe(200);

  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 61_000 });
  expect(await indexer.health()).toMatchObject({
    status: 'failing',
    problems: ['RPC has had no new ledger for over a minute.'],
  });
});

test('on rough servers, the first of which goes down, it counts each event once', async () => {
  const first = await startRoughServer(world.sandbox, { seed: 1, lagMs: 200 });
  const second = await startRoughServer(world.sandbox, { seed: 2, lagMs: 200 });
  const servers = { rpcUrl: first.rpcUrl, fallbackRpcUrls: [second.rpcUrl] };
  const indexer = await startTestIndexer({ ...config, ...servers }, { pageSize: 20 });
  for (let count = 1; count <= 10; count++) {
    if (count === 5) first.goDown();
    await tip(1n);
    expect(await indexer.health()).toMatchObject({ isReset: false, gaps: [] });
  }
  await expect.poll(() => tipped(indexer), { timeout: 60_000 }).toBe(10n);
  await indexer.stop();
});

test('a backlog shows as lag, and a ledger counts only once it is read to its end', async () => {
  const database = temporaryFile('index.sqlite');
  const earlier = await startTestIndexer(config, { database });
  await earlier.health();
  await earlier.stop();
  const { record } = await tip(1n);
  await world.skip(DAY);
  let pages = 0;
  proxy.inject(({ method }) =>
    method === 'getEvents' && ++pages > 1 ? { kind: 'drop' } : undefined,
  );
  const indexer = await startTestIndexer(config, { database, pageSize: 1 });
  const ledger = record.applied.ledger - 1;
  const latest = await latestLedger();
  expect(await indexer.health()).toMatchObject({
    ledger,
    latestLedger: latest,
    lagLedgers: latest - ledger,
  });
});

test('after a reset it serves nothing of the old network, but a trailing server is no reset', async () => {
  const indexer = await startTestIndexer(config);
  await indexer.health();
  const outOfRange = { kind: 'rpc-error', code: -32600, message: 'out of range' };
  proxy.inject(({ method }) => (method === 'getEvents' ? outOfRange : undefined));
  expect(await indexer.health()).toMatchObject({ status: 'failing', isReset: false, gaps: [] });

  const noEntries = { kind: 'answer', result: { latestLedger: 2, entries: [] } };
  proxy.inject(({ method }) => ({ getEvents: outOfRange, getLedgerEntries: noEntries })[method]);
  expect(await indexer.health()).toMatchObject({ status: 'failing', isReset: true });
  await expect(readIndexer(indexer, 'totals', {})).rejects.toMatchObject({ reason: 'foreign' });
});

test('the same addresses deployed in another ledger are a reset too', async () => {
  const indexer = await startTestIndexer({ ...config, deployLedger: config.deployLedger - 1 });
  expect(await indexer.health()).toMatchObject({ isReset: true, events: { stored: 0 } });
});

// Last, since no new indexer can read this network whole afterwards.
test('ledgers that RPC forgot are reported as a gap, and what follows is still counted', async () => {
  const database = temporaryFile('index.sqlite');
  const { chain, accounts, tokens } = world;
  const { address: user } = accounts.user1;
  const runOnce = async () => {
    const indexer = await startTestIndexer(config, { database });
    const health = await indexer.health();
    await indexer.stop();
    return health;
  };
  await runOnce();
  // The cursor's own ledger is forgotten, but none after it.
  await world.skip(RETENTION_SECONDS);
  const { ledger, ...justInTime } = await runOnce();
  expect(justInTime).toMatchObject({ status: 'ok', gaps: [] });

  const end_time = (await world.now()) + BigInt(30 * DAY);
  const pool = { end_time, token: tokens.XLM, description: 'Lost?', metadata_url: '' };
  await world.send(accounts.user1, chain.markets.create_pool(pool));
  await world.send(accounts.user1, chain.keys.register_creator({ creator: user, handle: 'lost' }));
  await world.skip(RETENTION_SECONDS);
  const stake = { user, pool_id: 0n, amount: 9n, outcome: 1 };
  await world.send(accounts.user1, chain.markets.place_prediction(stake));
  const buy = { creator: user, buyer: user, quantity: 2, max_total: 10n ** 9n };
  await world.send(accounts.user1, chain.keys.buy_keys(buy));

  const { oldestLedger } = await chain.rpc.getHealth();
  const gaps = [{ firstLedger: ledger + 1, lastLedger: oldestLedger - 1 }];
  expect(await runOnce()).toMatchObject({ status: 'degraded', gaps });
  const indexer = await startTestIndexer(config, { database });
  expect(await indexer.ask('totals', {})).toContainEqual({
    name: 'poolVolume',
    token: tokens.XLM,
    amount: 9n,
  });
  expect(await readIndexer(indexer, 'creators', {})).toMatchObject({
    data: { items: [{ handle: 'lost', supply: 2 }] },
    sync: { hasGap: true },
  });
});
