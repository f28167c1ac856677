// The index of a random workload, made by a process that keeps being killed while RPC keeps failing.
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { nextPrice } from '#client/keys/quote.ts';
import { payoutIf } from '#client/markets/payouts.ts';
import { sumAmounts } from '#client/tokens/amounts.ts';
import { startFaultProxy } from '#testing/fault-proxy.ts';
import { dumpDatabase, runSql, startTestIndexer, temporaryFile } from '#testing/indexer-rig.ts';
import { seededRandom } from '#testing/random.ts';
import { runCli } from '#testing/run-cli.ts';
import { Workload } from '#testing/workload.ts';
import { startWorld } from '#testing/world.ts';

const SEED = Number(process.env.SEED ?? 1);
const KILLS_PER_ROUND = 3;
const faults = [
  { kind: 'drop' },
  { kind: 'lose-reply' },
  { kind: 'http', status: 429 },
  { kind: 'http', status: 503 },
  { kind: 'rpc-error', code: -32603, message: 'unhealthy' },
  // As from a node that trails the others.
  { kind: 'rpc-error', code: -32600, message: 'startLedger must be within the ledger range' },
  { kind: 'answer', result: { events: 'not a list' } },
];

const folder = mkdtempSync(path.join(tmpdir(), 'conviction-mirror-'));
const [database, configFile] = ['index.sqlite', 'config.json'].map((name) =>
  path.join(folder, name),
);
const random = seededRandom(SEED);
const storedAtKills = [];
const openingBalances = new Map();
let world, proxy, workload, holders, tokens;
let faultCount = 0;

/** Kills it as its `lastPage`th page is on the way or being stored. Without one, stops it cleanly. */
async function runIndexer(lastPage) {
  const flags = ['--config', configFile, '--database', database, '--port=0', '--page-size=4'];
  const { child, ended, waitFor } = runCli(['indexer', ...flags]);
  let pages = 0;
  proxy.inject(({ method }) => {
    if (random.chance(0.2)) {
      faultCount += 1;
      return random.pick(faults);
    }
    if (method === 'getEvents' && ++pages === lastPage) {
      void sleep(random.below(15)).then(() => child.kill('SIGKILL'));
    }
    return undefined;
  });
  if (lastPage === undefined) await waitFor(/Caught up/).finally(() => child.kill('SIGTERM'));
  return ended;
}

beforeAll(async () => {
  world = await startWorld({ now: () => 1_800_000_000_000 });
  proxy = await startFaultProxy(world.config.rpcUrl);
  writeFileSync(
    configFile,
    JSON.stringify({ ...world.config, rpcUrl: proxy.url, ledgerCloseMs: 0 }),
  );
  workload = await Workload.start(world, seededRandom(SEED));
  holders = [...workload.users, world.accounts.treasury].map(({ address }) => address);
  tokens = [world.tokens.XLM, world.tokens.BTC];
  for (const holder of holders) {
    for (const token of tokens)
      openingBalances.set(holder + token, await world.balance(token, holder));
  }
  const killRepeatedly = async () => {
    for (let kill = 0; kill < KILLS_PER_ROUND; kill++) {
      await runIndexer(3 + random.below(8));
      expect(dumpDatabase(database).progress).toHaveLength(1);
      storedAtKills.push(dumpDatabase(database).events.length);
    }
  };
  for (let round = 0; round < 2; round++)
    await Promise.all([workload.playRound(), killRepeatedly()]);
  const { code, output } = await runIndexer();
  expect(code).toBe(0);
  expect(JSON.parse(output.trim().split('\n').at(-1))).toMatchObject({ msg: 'Stopped' });
});

afterAll(async () => {
  await proxy.stop();
  await world.stop();
  rmSync(folder, { recursive: true });
});

const survivor = () => startTestIndexer(world.config, { database });

test('the run had kills part of the way through, RPC failures, and events of every kind', () => {
  const { events } = dumpDatabase(database);
  expect(
    storedAtKills.filter((count) => count > 0 && count < events.length).length,
  ).toBeGreaterThan(3);
  expect(faultCount).toBeGreaterThan(5);
  const names = new Set(events.map(({ name }) => name?.replace(/Event$/, '')));
  const expected = `KeysTraded KeyPriceSet CreatorFeesWithdrawn ProtocolFeesWithdrawn Donated
    Withdrawn PredictionPlaced OutcomeDisputed DisputeSettled PoolResolved PoolCancelled PoolArchived
    WinningsClaimed FeesWithdrawn Allocate Deallocate Settle EarlyExit Collect`.split(/\s+/);
  expect(expected.filter((name) => !names.has(name))).toEqual([]);
  expect(names).not.toContain(undefined);
});

test('it equals a rebuild from nothing, row for row', async () => {
  const rebuilt = temporaryFile('rebuilt.sqlite');
  const indexer = await startTestIndexer(world.config, { database: rebuilt });
  expect(await indexer.health()).toMatchObject({ status: 'ok', lagLedgers: 0 });
  expect(dumpDatabase(database)).toEqual(dumpDatabase(rebuilt));
});

test('it equals a replay of its own events, as after a release that reads more of them', async () => {
  const older = temporaryFile('older.sqlite');
  copyFileSync(database, older);
  runSql(
    older,
    "UPDATE events SET name = NULL WHERE name = 'KeysTradedEvent'; DELETE FROM holdings",
  );
  await (await startTestIndexer(world.config, { database: older })).stop();
  expect(dumpDatabase(older)).toEqual(dumpDatabase(database));
});

test("supplies, prices and holders equal the contract's", async () => {
  const indexer = await survivor();
  const { keys } = world.chain;
  const { items } = await indexer.ask('creators', {});
  expect(items).toHaveLength(2);
  for (const indexed of items) {
    const creator = indexed.address;
    const real = await world.read(keys.find_creator({ creator }));
    expect(indexed).toEqual({
      address: real.creator,
      handle: real.handle,
      name: real.profile.name,
      bio: real.profile.bio,
      supply: real.supply,
      holderCount: real.holder_count,
      price: nextPrice(real),
      volume: real.volume,
      registeredAt: Number(real.registered_at),
      lastTradeAt: Number(real.last_trade_at),
    });
    const balances = [];
    for (const holder of holders.toSorted()) {
      const held = await world.read(keys.get_key_balance({ creator, wallet: holder }));
      if (held > 0) balances.push({ holder, keys: held });
    }
    expect(await indexer.ask('holders', { creator })).toEqual({
      items: balances.sort((a, b) => b.keys - a.keys),
      total: real.holder_count,
    });
  }
});

const readPools = async () =>
  (await world.read(world.chain.markets.get_pools({ cursor: 0, limit: 50 }))).items;

test("pools, stakes and commitments equal the contracts'", async () => {
  const indexer = await survivor();
  const pools = (await readPools()).map((pool) => ({
    id: pool.pool_id,
    question: pool.description,
    token: pool.token,
    status: pool.status,
    endTime: Number(pool.end_time),
    stakes: pool.stakes,
    participants: pool.participant_count,
  }));
  expect(pools.some(({ stakes }) => sumAmounts(stakes) > 2n ** 64n)).toBe(true);
  expect(await indexer.ask('pools', {})).toEqual({ items: pools, total: 10 });

  const commitment_ids = workload.commitmentIds.toReversed();
  const real = await world.read(world.chain.commitments.get_commitments({ commitment_ids }));
  expect((await indexer.ask('commitments', {})).items).toEqual(
    real.map((each) => ({
      id: each.commitment_id,
      owner: each.owner,
      token: each.asset_address,
      amount: each.amount,
      value: each.current_value,
      status: each.status,
      createdAt: Number(each.created_at),
      expiresAt: Number(each.expires_at),
    })),
  );
});

test("totals equal the contracts'", async () => {
  const totals = await (await survivor()).ask('totals', {});
  const total = (name, token = world.tokens.XLM) =>
    totals.find((each) => each.name === name && each.token === token)?.amount ?? 0n;
  const { keys, markets, commitments, donations } = world.chain;
  const { totals: keyTotals } = await world.read(keys.get_overview());
  expect([total('keyVolume'), total('keyReserves')]).toEqual([
    keyTotals.volume,
    keyTotals.reserves,
  ]);
  const dashboard = await world.read(markets.get_dashboard_statistics());
  expect(total('poolVolume')).toBe(dashboard.platform_stats.total_volume);
  expect(total('poolFees')).toBe(dashboard.platform_stats.total_fees_collected);
  expect(total('poolsLocked')).toBe(dashboard.total_value_locked);
  for (const token of tokens) {
    const locked = await world.read(commitments.get_total_value_locked({ asset_address: token }));
    expect(total('committed', token)).toBe(locked);
    const tips = await Promise.all(
      holders.map((recipient) => world.read(donations.get_donations({ recipient, token }))),
    );
    expect(total('tips', token)).toBe(sumAmounts(tips.map((each) => each.total)));
  }
});

test("rankings equal a count of the contract's positions", async () => {
  const { items } = await (await survivor()).ask('rankings', { by: 'winRate' });
  const decided = (await readPools()).filter(
    (pool) => pool.resolved && pool.stakes[pool.outcome] > 0n,
  );
  const expected = [];
  for (const user of holders) {
    const record = { user, bets: 0, wins: 0, wagered: 0n, winnings: 0n };
    for (const pool of decided) {
      const call = world.chain.markets.get_participation({ user, pool_id: pool.pool_id });
      for (const { outcome, amount } of (await world.read(call)).positions) {
        record.bets += 1;
        record.wins += Number(outcome === pool.outcome);
        if (pool.token !== world.tokens.XLM) continue;
        record.wagered += amount;
        if (outcome === pool.outcome) record.winnings += payoutIf(pool, outcome, amount);
      }
    }
    if (record.bets > 0) expected.push(expect.objectContaining(record));
  }
  expect(expected.length).toBeGreaterThan(1);
  expect(items).toHaveLength(expected.length);
  expect(items).toEqual(expect.arrayContaining(expected));
});

test("profit and loss equals each wallet's change in balance, network fees aside", async () => {
  const indexer = await survivor();
  for (const account of holders) {
    const profits = await indexer.ask('profit', { account });
    for (const token of tokens) {
      const fees = token === world.tokens.XLM ? (workload.networkFees.get(account) ?? 0n) : 0n;
      const change = (await world.balance(token, account)) - openingBalances.get(account + token);
      expect(profits.find((each) => each.token === token)?.net ?? 0n).toBe(change + fees);
    }
    const call = world.chain.keys.get_holdings({ wallet: account, cursor: 0, limit: 50 });
    const cost = sumAmounts((await world.read(call)).items.map((holding) => holding.cost));
    const flows = profits.flatMap(({ sources }) => sources);
    expect(flows.find(({ source }) => source === 'keys')?.invested ?? 0n).toBe(cost);
    expect(flows.filter(({ invested }) => invested < 0n)).toEqual([]);
  }
});
