import { describe, expect, test } from 'vitest';
import { LEDGERS_PER_DAY, readLifetimes } from '#client/ledger/lifetimes.ts';
import { marketParams } from '#client/markets/params.ts';
import { oracleAt, readPair } from '#client/prices/pairs.ts';
import { skipTimeWithStops } from '#client/sandbox/skip-time.ts';
import { tokenAt } from '#client/tokens/tokens.ts';
import {
  createPricePool,
  createStakedPricePool,
  deployFeed,
  postPrice,
  skipToPeriod,
} from '#testing/feeds.ts';
import { eventually, QUOTED_PRICE, useKeeperRig } from '#testing/keeper-rig.ts';

const DAY = 86_400n;

const rig = await useKeeperRig();
const { world, exchanges, log } = rig;
const { markets } = world.chain;
const { admin, operator, user1 } = world.accounts;
const feed = world.config.oracles.BTC_USDT;

const open = (options = {}) =>
  createStakedPricePool(world, { feed, threshold: QUOTED_PRICE, ...options });
const readPool = ({ pool_id }) => world.read(markets.get_pool({ pool_id }));
const poolBecomes = (pool, state) =>
  eventually(async () => expect(await readPool(pool)).toMatchObject(state));
const becomesHealthy = (keeper) => eventually(() => expect(keeper.health().status).toBe('ok'));

test('posts the median of its sources for each pair, once a period', async () => {
  const start = await skipToPeriod(world);
  Object.assign(exchanges.answers, {
    coinbase: '100.5',
    kraken: '100.00000001',
    apiNinjas: '99.9',
  });
  const keeper = rig.start();
  expect(keeper.health().status).toBe('starting');
  await becomesHealthy(keeper);
  expect(await readPair(world.chain, world.config.oracles.XLM_USDT)).toMatchObject({
    last_epoch: 1,
  });

  exchanges.answerAll('101');
  await world.skip(600);
  await eventually(async () =>
    expect(await rig.pricesSince(start)).toEqual([
      { price: 10_000_000_001n, timestamp: start },
      { price: 10_100_000_000n, timestamp: start + 600n },
    ]),
  );
  expect(log.filter(({ level }) => level !== 'info')).toEqual([]);
});

test('follows a change of interval without a restart', async () => {
  const oracle = oracleAt(await deployFeed(world));
  const start = await skipToPeriod(world);
  await becomesHealthy(rig.start({ config: { oracles: { BTC_USDT: oracle.address } } }));
  await world.send(
    admin,
    oracle.update_pair_epoch_interval({ caller: admin.address, epoch_interval: 60 }),
  );
  await world.skip(60);
  await eventually(async () =>
    expect(await world.read(oracle.get_last_data_epoch())).toMatchObject({
      id: 2,
      period_start: start + 60n,
    }),
  );
});

test("resolves price pools, on its own feeds and on another's", async () => {
  const otherFeed = await deployFeed(world);
  const reached = await open();
  const short = await open({ threshold: QUOTED_PRICE + 1n });
  const elsewhere = await open({ feed: otherFeed, threshold: 5n });
  const later = await open({ observeAt: reached.observeAt + 600n });
  await world.skipTo(reached.observeAt);
  await postPrice(world, otherFeed, 4n);
  rig.start();
  await poolBecomes(reached, { resolved: true, outcome: 1, observed_price: QUOTED_PRICE });
  await poolBecomes(short, { resolved: true, outcome: 0 });
  await poolBecomes(elsewhere, { resolved: true, outcome: 0, observed_price: 4n });
  expect(await readPool(later)).toMatchObject({ phase: 'Open' });

  await world.skip(600);
  await poolBecomes(later, { resolved: true, outcome: 1 });
});

test("takes pools on another's feed first, then the largest, and spends nothing on an empty one", async () => {
  const otherFeed = await deployFeed(world);
  const empty = await createPricePool(world, { feed, threshold: QUOTED_PRICE });
  const { observeAt } = empty;
  const bySize = [];
  for (let amount = 1n; amount <= 11n; amount++) bySize.unshift(await open({ observeAt, amount }));
  const perishable = await open({ observeAt, feed: otherFeed, amount: 1n });
  await world.skipTo(observeAt);
  for (const each of [feed, otherFeed]) await postPrice(world, each, QUOTED_PRICE);
  rig.start();
  const settled = () => log.flatMap(({ pool }) => (pool ? [BigInt(pool)] : []));
  const expected = [perishable, ...bySize].map(({ pool_id }) => pool_id);
  await eventually(() => expect(settled()).toEqual(expected));

  // Nor is it cancelled once anyone may, when a run that has other work passes it.
  const later = await open({ observeAt: observeAt + 7n * DAY });
  await world.skipTo(later.observeAt);
  await poolBecomes(later, { resolved: true });
  expect(await readPool(empty)).toMatchObject({ phase: 'Open' });
});

test('names a pool whose period it missed, and cancels it after seven days', async () => {
  const pool = await open();
  await world.skipTo(pool.observeAt + 3600n);
  const keeper = rig.start();
  await eventually(() =>
    expect(keeper.health()).toMatchObject({
      status: 'degraded',
      checks: {
        pools: { problems: [expect.stringContaining(`Pool ${pool.pool_id} got no price`)] },
      },
    }),
  );
  expect(keeper.figure('stuck_pools')).toEqual({ pools: 1 });
  await keeper.stop();

  await world.skipTo(pool.observeAt + 7n * DAY - 1n);
  const later = rig.start();
  await eventually(() => expect(later.health().status).toBe('degraded'));
  expect(await readPool(pool)).toMatchObject({ phase: 'Open' });
  await world.skip(1);
  await poolBecomes(pool, { phase: 'Cancelled' });
  await becomesHealthy(later);
});

test('makes a proposal final once its window has passed, unless it is disputed', async () => {
  const end_time = (await world.now()) + 60n;
  const params = marketParams({
    description: 'Will it rain?',
    end_time,
    token: world.tokens.XLM,
    dispute_window: 3600n,
  });
  const user = user1.address;
  const ids = [];
  for (let count = 0; count < 2; count++) {
    const { result } = await world.send(user1, markets.create_market({ creator: user, params }));
    await world.send(
      user1,
      markets.place_prediction({ user, pool_id: result, outcome: 0, amount: 100n }),
    );
    ids.push({ pool_id: result });
  }
  const [disputed, quiet] = ids;
  await world.skipTo(end_time);
  for (const id of ids) {
    await world.send(
      operator,
      markets.resolve_pool({ ...id, operator: operator.address, outcome: 1 }),
    );
  }
  await world.send(user1, markets.dispute_outcome({ ...disputed, user }));
  await world.skip(3599);
  await becomesHealthy(rig.start());
  expect(await readPool(quiet)).toMatchObject({ phase: 'Proposed' });

  await world.skip(1);
  await poolBecomes(quiet, { phase: 'Resolved', outcome: 1 });
  expect(await readPool(disputed)).toMatchObject({ phase: 'Disputed' });
});

test('says so when it is not the relayer or is short of XLM, and still settles pools', async () => {
  const signer = await world.newAccount();
  const amount = 9950n * 10n ** 7n;
  await world.send(
    signer,
    tokenAt(world.tokens.XLM).transfer({ from: signer.address, to: admin.address, amount }),
  );
  const pool = await open();
  await world.skipTo(pool.observeAt);
  await postPrice(world, feed, 1n);
  const keeper = rig.start({ signer });
  await poolBecomes(pool, { resolved: true, outcome: 0 });
  await eventually(() =>
    expect(keeper.health()).toMatchObject({
      status: 'failing',
      checks: {
        BTC_USDT: { problems: [expect.stringContaining("not this keeper's account")] },
        funds: { status: 'degraded', problems: [expect.stringContaining('less than 100 XLM')] },
      },
    }),
  );
});

describe('skipping sandbox time', () => {
  const skip = (seconds, patienceMs) =>
    skipTimeWithStops(world.chain, Number(seconds), (step) => world.skip(step), patienceMs);

  test('stops for the keeper at each pool on the way, and at one that is just due', async () => {
    const justDue = await open();
    const other = world.config.oracles.XLM_USDT;
    const onTheWay = await open({ feed: other, observeAt: justDue.observeAt + DAY });
    const beyond = await open({ observeAt: justDue.observeAt + 3n * DAY });
    await world.skipTo(justDue.observeAt + 1n);
    rig.start();
    await skip(2n * DAY);
    expect(await world.now()).toBe(justDue.observeAt + 1n + 2n * DAY);
    expect(await Promise.all([justDue, onTheWay, beyond].map(readPool))).toMatchObject([
      { resolved: true },
      { resolved: true },
      { resolved: false },
    ]);
  });

  test('does not wait for an empty pool', async () => {
    await skip(2n * DAY, 100);
    const { observeAt } = await createPricePool(world, { feed, threshold: QUOTED_PRICE });
    const steps = [];
    await skipTimeWithStops(world.chain, 7200, async (step) => void steps.push(step), 100);
    expect((await world.now()) + 7200n).toBeGreaterThan(observeAt);
    expect(steps).toEqual([7200]);
  });

  test('goes all the way when no keeper runs', async () => {
    const pool = await open();
    const start = await world.now();
    await skip(2n * DAY, 100);
    expect(await world.now()).toBe(start + 2n * DAY);
    expect(await readPool(pool)).toMatchObject({ resolved: false });
  });
});

test('extends code and instances with under 30 days left, and restores archived ones', async () => {
  const daysLeft = async () =>
    (await readLifetimes(world.chain)).map(({ ledgersLeft }) => ledgersLeft / LEDGERS_PER_DAY);
  const soonest = Math.min(...(await daysLeft()));
  expect(soonest).toBeGreaterThan(30);
  await world.skip(BigInt(Math.ceil(soonest) - 29) * DAY);
  expect(Math.min(...(await daysLeft()))).toBeLessThan(30);
  const extending = rig.start();
  await becomesHealthy(extending);
  await extending.stop();
  expect(Math.min(...(await daysLeft()))).toBeGreaterThan(59);

  await world.skip(200n * DAY);
  expect(Math.max(...(await daysLeft()))).toBe(0);
  await becomesHealthy(rig.start());
  expect(Math.min(...(await daysLeft()))).toBeGreaterThan(59);
});
