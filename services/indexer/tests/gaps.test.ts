// An indexer that was away for longer than RPC remembers.
import { copyFileSync } from 'node:fs';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { marketParams } from '#client/markets/params.ts';
import { startFaultProxy } from '#testing/fault-proxy.ts';
import { XLM } from '#testing/fill-contracts.ts';
import { setHidden } from '#testing/hiding.ts';
import {
  DAY,
  GAP,
  RETENTION_SECONDS,
  settled,
  stoppedIndex,
  withoutOldEvents,
} from '#testing/indexer-outage.ts';
import { allAnswers, dumpDatabase, startTestIndexer, temporaryFile } from '#testing/indexer-rig.ts';
import { seededRandom } from '#testing/random.ts';
import { Workload } from '#testing/workload.ts';
import { startWorld } from '#testing/world.ts';

afterEach(() => void vi.useRealTimers());

async function newWorld() {
  const world = await startWorld({ now: () => 1_800_000_000_000 });
  onTestFinished(() => world.stop());
  const { keys, markets } = world.chain;
  const { operator } = world.accounts;
  return Object.assign(world, {
    archiveUrl: `${world.config.rpcUrl}/archive`,
    launch: (user, handle) =>
      world.send(user, keys.register_creator({ creator: user.address, handle })),
    buy: (user, { address: creator }, quantity) =>
      world.send(
        user,
        keys.buy_keys({ creator, buyer: user.address, quantity, max_total: 99n * XLM }),
      ),
    sell: (user, { address: creator }, quantity) =>
      world.send(user, keys.sell_keys({ creator, seller: user.address, quantity, min_total: 0n })),
    async openPool(user, days, description) {
      const end_time = (await world.now()) + BigInt(days * DAY);
      const params = marketParams({ end_time, token: world.tokens.XLM, description });
      await world.send(user, markets.create_market({ creator: user.address, params }));
    },
    stake: (user, pool_id, outcome, amount) =>
      world.send(user, markets.place_prediction({ user: user.address, pool_id, outcome, amount })),
    resolve: (pool_id, outcome) =>
      world.send(operator, markets.resolve_pool({ operator: operator.address, pool_id, outcome })),
  });
}

async function proxyTo(url, rule) {
  const proxy = await startFaultProxy(url);
  onTestFinished(() => proxy.stop());
  proxy.inject(rule);
  return proxy;
}

/** It reads a server that forgets nothing. */
async function neverStopped(world) {
  const indexer = await startTestIndexer({ ...world.config, rpcUrl: world.archiveUrl });
  await settled(indexer, []);
  return indexer;
}

async function expectSame(actual, expected, ...questions) {
  for (const [endpoint, params = {}] of questions)
    expect(await actual.ask(endpoint, params), endpoint).toEqual(
      await expected.ask(endpoint, params),
    );
}

test('first started on day 8, it takes settings and the present state from the contracts', async () => {
  const world = await newWorld();
  const { user1: ada, user2: bo, user3: cy } = world.accounts;
  await world.launch(ada, 'early');
  await world.buy(bo, ada, 2);
  await world.openPool(ada, 9, 'Opened early?');
  await world.openPool(ada, 9, 'Rude?');
  await world.openPool(ada, 30, 'Quiet?');
  await world.stake(bo, 2n, 0, 7n * XLM);
  await setHidden(world, 1n);
  await world.skip(8 * DAY);
  await world.launch(cy, 'late');
  await world.stake(bo, 0n, 1, 60n * XLM);
  await world.stake(cy, 0n, 0, 40n * XLM);
  await world.skip(DAY);
  await world.resolve(0n, 1);

  const [late, whole] = [await startTestIndexer(world.config), await neverStopped(world)];
  await settled(late, [GAP]);
  const questions = [
    ['creators'],
    ['pools'],
    ['pools', { search: 'early' }],
    ['rankings'],
    ['totals'],
  ];
  await expectSame(late, whole, ...questions);
  expect((await late.ask('rankings', {})).items).toMatchObject([{ winnings: 97n * XLM }]);

  await world.launch(bo, 'later');
  await world.buy(cy, ada, 1);
  await world.stake(cy, 2n, 1, XLM);
  await expectSame(late, whole, ...questions);
  expect((await late.ask('creators', {})).items[0]).toMatchObject({ handle: 'later', price: XLM });
});

test('keys bought in a gap and sold after it make no impossible figure, and an archive fills the gap', async () => {
  const world = await newWorld();
  const { user1: ada, user2: bo, user3: cy } = world.accounts;
  const { commitments } = world.chain;
  await world.launch(ada, 'ada');
  await world.buy(cy, ada, 1);
  const rules = {
    duration_days: 9,
    max_loss_percent: 10,
    commitment_type: 'safe',
    early_exit_penalty: 5,
    min_fee_threshold: 0n,
  };
  const terms = { owner: cy.address, amount: 20n * XLM, asset_address: world.tokens.XLM, rules };
  const { result: commitment_id } = await world.send(cy, commitments.create_commitment(terms));
  const database = await stoppedIndex(world.config);
  await world.sell(cy, ada, 1);
  await world.buy(bo, ada, 5);
  await world.send(cy, commitments.early_exit({ commitment_id, caller: cy.address }));
  await world.skip(8 * DAY);
  await world.sell(bo, ada, 4);
  const whole = await neverStopped(world);

  // Until the contracts can be read, a total that would be negative is 0.
  let reads = 0;
  const proxy = await proxyTo(world.config.rpcUrl, ({ method }) =>
    method === 'simulateTransaction' && ++reads > 2 ? { kind: 'drop' } : undefined,
  );
  const blind = await startTestIndexer({ ...world.config, rpcUrl: proxy.url }, { database });
  expect(await blind.ask('totals', {})).toContainEqual(
    expect.objectContaining({ name: 'keyReserves', amount: 0n }),
  );
  expect((await blind.health()).problems).toContainEqual(
    expect.stringMatching(/^Work on a gap failed/),
  );
  await blind.stop();

  // Someone trades just before each of the first two reads of the contracts, and counts once.
  let trades = 0;
  const node = async (request) => {
    await world.buy(bo, ada, 1);
    return fetch(request);
  };
  reads = 0;
  proxy.inject(({ method }) =>
    method === 'simulateTransaction' && ++reads > 1 && trades++ < 4
      ? { kind: 'divert', node }
      : undefined,
  );
  const gapped = await startTestIndexer({ ...world.config, rpcUrl: proxy.url }, { database });
  await settled(gapped, [GAP]);
  await expectSame(
    gapped,
    whole,
    ['totals'],
    ['creators'],
    ['holders', { creator: ada.address }],
    ['commitments'],
  );
  await gapped.stop();

  const config = { ...world.config, fallbackRpcUrls: [world.archiveUrl] };
  const filled = await startTestIndexer(config, { database });
  await settled(filled, []);
  const accounts = [ada.address, bo.address, cy.address];
  expect(await allAnswers(filled, accounts)).toEqual(await allAnswers(whole, accounts));
});

test('stopped for 30 days and restarted with an archive, it answers as one that never stopped', async () => {
  const world = await newWorld();
  const workload = await Workload.start(world, seededRandom(3));
  const database = await stoppedIndex(world.config);
  const running = await neverStopped(world);
  await workload.playRound();
  await running.health();
  await world.skip(28 * DAY);
  await world.launch(world.accounts.user1, 'last');

  const restarted = await startTestIndexer(world.config, {
    database,
    archiveUrl: world.archiveUrl,
  });
  await settled(restarted, []);
  const accounts = workload.users.map(({ address }) => address);
  expect(await allAnswers(restarted, accounts)).toEqual(await allAnswers(running, accounts));
});

/** Protocol 30's header: the value is signed, and has its time in milliseconds (CAP-88). */
function withNewerHeader(ledger) {
  const [header, meta] = [ledger.headerXdr, ledger.metadataXdr].map((xdr) =>
    Buffer.from(xdr, 'base64'),
  );
  const extension = Buffer.alloc(4 + 8 + 36 + 4);
  extension.writeUInt32BE(3);
  const newer = Buffer.concat([header.subarray(0, 112), extension, header.subarray(116)]);
  const start = meta.indexOf(header);
  const parts = [meta.subarray(0, start), newer, meta.subarray(start + header.length)];
  return {
    ...ledger,
    headerXdr: newer.toString('base64'),
    metadataXdr: Buffer.concat(parts).toString('base64'),
  };
}

/** Its ending is of no type that the SDK knows. */
const withNewerBody = (ledger) => ({
  ...ledger,
  metadataXdr: `${ledger.metadataXdr.slice(0, -8)}////////`,
});

test('whole ledgers give the same events as getEvents, even when they are newer than the SDK', async () => {
  const world = await newWorld();
  const { user1: ada, user2: bo } = world.accounts;
  const stopped = await stoppedIndex(world.config);
  await world.launch(ada, 'ada');
  await world.openPool(ada, 30, 'Naïve "quotes" \\ and 🎲?');
  await Promise.all([world.buy(ada, ada, 1), world.stake(bo, 0n, 1, XLM)]);
  await world.skip(RETENTION_SECONDS + 600);
  const whole = await allAnswers(await neverStopped(world), [ada.address, bo.address]);

  for (const change of [withNewerHeader, withNewerBody]) {
    const rewrite = {
      kind: 'rewrite',
      change: (page) => ({ ...page, ledgers: page.ledgers.map(change) }),
    };
    const archive = await proxyTo(world.archiveUrl, (request) =>
      request.method === 'getLedgers' && !request.params.xdrFormat
        ? rewrite
        : withoutOldEvents(request),
    );
    const database = temporaryFile('copy.sqlite');
    copyFileSync(stopped, database);
    const indexer = await startTestIndexer(world.config, { database, archiveUrl: archive.url });
    await settled(indexer, []);
    expect(await allAnswers(indexer, [ada.address, bo.address])).toEqual(whole);
    const askedForJson = archive.requests.some(({ params }) => params.xdrFormat === 'json');
    expect(askedForJson).toBe(change === withNewerBody);
  }
});

test('one node with a short history makes no gap, and a false gap closes by itself', async () => {
  const world = await newWorld();
  const { user1: ada } = world.accounts;
  const database = await stoppedIndex(world.config);
  const stopped = dumpDatabase(database).events.length;
  await world.launch(ada, 'ada');
  await world.skip(3600);
  const { latestLedger } = await world.chain.rpc.getHealth();
  const oldestLedger = latestLedger - 10;
  const newNode = ({ method, params }) => {
    if (method === 'getHealth')
      return { kind: 'rewrite', change: (all) => ({ ...all, oldestLedger }) };
    if (method !== 'getEvents' && method !== 'getLedgers') return undefined;
    const start =
      params.startLedger ?? Number(BigInt(params.pagination.cursor.slice(0, 19)) >> 32n);
    const message = `startLedger must be within the ledger range: ${oldestLedger} - ${latestLedger}`;
    return start < oldestLedger ? { kind: 'rpc-error', code: -32600, message } : undefined;
  };
  const balancer = await proxyTo(world.config.rpcUrl, newNode);
  const config = { ...world.config, rpcUrl: balancer.url };

  const withFallback = await startTestIndexer({
    ...config,
    fallbackRpcUrls: [world.config.rpcUrl],
  });
  expect(await withFallback.health()).toMatchObject({
    status: 'ok',
    events: { stored: stopped + 1 },
  });
  await withFallback.stop();

  const indexer = await startTestIndexer(config, { database });
  for (let time = 0; time < 2; time++) {
    const problems = [expect.stringMatching(/^RPC has a short history/)];
    expect(await indexer.health()).toMatchObject({ status: 'failing', problems, gaps: [] });
  }
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 301_000 });
  await settled(indexer, [GAP]);
  balancer.inject();
  vi.setSystemTime(Date.now() + 61_000);
  await settled(indexer, []);
  expect(await indexer.health()).toMatchObject({ gaps: [], events: { stored: stopped + 1 } });
});
