import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { readInstance } from '#client/ledger/instances.ts';
import { isStale, latestQuote, oracleAt, readPair } from '#client/prices/pairs.ts';
import { deployFeed, postPrice, skipToPeriod } from '#testing/feeds.ts';
import { seededRandom } from '#testing/random.ts';
import { startWorld } from '#testing/world.ts';

const DAY = 86_400;
const asset = { tag: 'Other', values: ['BTC'] };

const world = await startWorld({ now: () => 1_800_000_000_000 });
const { admin, relayer, operator, user1 } = world.accounts;
let oracle;
/** The start of an hour, and the ledger's time when each test begins. */
let start;

const post = (value) => postPrice(world, oracle.address, value);
const priceAt = (timestamp) => world.read(oracle.price({ asset, timestamp }));
const setInterval = (epoch_interval, caller = admin) =>
  world.send(caller, oracle.update_pair_epoch_interval({ caller: caller.address, epoch_interval }));
const refusal = (action, variant) => expect(action).rejects.toMatchObject({ variant });

beforeEach(async () => {
  oracle = oracleAt(await deployFeed(world));
  start = await skipToPeriod(world, 3600);
});
afterAll(() => world.stop());

test('a new feed describes itself and has no price', async () => {
  expect(await world.read(oracle.get_pair_info())).toMatchObject({
    pair_name: 'BTC_USDT',
    relayer: relayer.address,
    epoch_interval: 600,
    create_time: 1_800_000_000n,
    last_epoch: 0,
    next_post_at: start,
  });
  expect(await world.read(oracle.get_contract_owner())).toBe(admin.address);
  expect(await world.read(oracle.get_timestamp())).toBe(start);
  expect(await world.read(oracle.assets())).toEqual([asset]);
  expect(await world.read(oracle.base())).toEqual({ tag: 'Other', values: ['USDT'] });
  expect(await world.read(oracle.decimals())).toBe(8);
  expect(await world.read(oracle.resolution())).toBe(600);
  expect(await world.read(oracle.lastprice({ asset }))).toBeUndefined();
  expect(await world.read(oracle.prices({ asset, records: 5 }))).toBeUndefined();
  await refusal(world.read(oracle.get_price()), 'StalePrice');
  await refusal(world.read(oracle.get_last_data_epoch()), 'InexistentEpoch');
});

test('a period takes one positive value, dated by its start', async () => {
  await world.skip(599);
  await refusal(post(0n), 'InvalidValue');
  await refusal(post(-1n), 'InvalidValue');
  const { result, events } = await world.send(
    relayer,
    oracle.set_epoch_data({ caller: relayer.address, value: 7n }),
  );
  expect(result).toEqual({ id: 1, time: start + 599n, value: 7n, period_start: start });
  expect(await world.read(oracle.get_pair_data_at_epoch({ epoch_nr: 1 }))).toEqual(result);
  expect(events).toHaveLength(1);
  await refusal(post(8n), 'AlreadyPosted');

  await world.skip(1);
  expect(await post(8n)).toMatchObject({ id: 2, period_start: start + 600n });
  await refusal(world.read(oracle.get_pair_data_at_epoch({ epoch_nr: 0 })), 'InexistentEpoch');
  await refusal(world.read(oracle.get_pair_data_at_epoch({ epoch_nr: 3 })), 'InexistentEpoch');
});

test('SEP-40 finds a record by any time in its period, and none elsewhere', async () => {
  await post(1n);
  await world.skip(1200);
  await post(2n);
  const [first, second] = [
    { price: 1n, timestamp: start },
    { price: 2n, timestamp: start + 1200n },
  ];
  expect(await priceAt(start)).toEqual(first);
  expect(await priceAt(start + 599n)).toEqual(first);
  for (const time of [0n, start - 1n, start + 600n, start + 1201n, 2n ** 64n - 1n]) {
    expect(await priceAt(time)).toBeUndefined();
  }
  expect(await world.read(oracle.lastprice({ asset }))).toEqual(second);
  expect(await world.read(oracle.prices({ asset, records: 9999 }))).toEqual([second, first]);
  expect(await world.read(oracle.prices({ asset, records: 1 }))).toEqual([second]);

  const other = { tag: 'Other', values: ['ETH'] };
  expect(await world.read(oracle.price({ asset: other, timestamp: start }))).toBeUndefined();
  expect(await world.read(oracle.lastprice({ asset: other }))).toBeUndefined();
  expect(await world.read(oracle.prices({ asset: other, records: 1 }))).toBeUndefined();
});

test('a price goes stale after two intervals, for the contract and the client alike', async () => {
  await post(5n);
  const quote = latestQuote(await readPair(world.chain, oracle.address));
  await world.skip(1200);
  expect(await world.read(oracle.get_price())).toBe(5n);
  expect(isStale(quote, 600, await world.now())).toBe(false);
  await world.skip(1);
  await refusal(world.read(oracle.get_price()), 'StalePrice');
  expect(isStale(quote, 600, await world.now())).toBe(true);
});

test('only the relayer posts and only the admin configures, each with a signature', async () => {
  const replace = (caller) =>
    oracle.update_relayer_address({ caller: caller.address, new_relayer_address: user1.address });
  const postAs = (caller) => oracle.set_epoch_data({ caller: caller.address, value: 1n });
  await refusal(world.send(admin, postAs(admin)), 'Unauthorized');
  for (const stranger of [relayer, operator]) {
    await refusal(world.send(stranger, replace(stranger)), 'Unauthorized');
    await refusal(setInterval(60, stranger), 'Unauthorized');
  }
  const shorten = oracle.update_pair_epoch_interval({ caller: admin.address, epoch_interval: 60 });
  for (const call of [postAs(relayer), replace(admin), shorten]) {
    expect(await world.lacksSignature(user1, call)).toBe(true);
  }

  await world.send(admin, replace(admin));
  expect(await world.read(oracle.get_relayer())).toBe(user1.address);
  await refusal(post(1n), 'Unauthorized');
  expect((await world.send(user1, postAs(user1))).result.id).toBe(1);
});

test('settings outside their limits are refused', async () => {
  for (const seconds of [0, 4, DAY + 1]) await refusal(setInterval(seconds), 'InvalidInterval');
  for (const [change, code] of [
    [{ decimals: 19 }, 8],
    [{ pair_name: '' }, 8],
    [{ epoch_interval: 0 }, 7],
  ] as const) {
    await expect(deployFeed(world, change)).rejects.toMatchObject({
      details: expect.stringContaining(`sceContract #${code}:`),
    });
  }
});

describe('a change of interval', () => {
  test('to a longer one cannot fill in a period that was missed', async () => {
    await world.skip(700);
    expect((await setInterval(3600)).result.next_post_at).toBe(start + 3600n);
    await refusal(post(1n), 'PeriodNotOpen');
    await world.skipTo(start + 3600n);
    await post(1n);
    expect(await priceAt(start)).toBeUndefined();
  });

  test('to a shorter one keeps the last record, and resumes at the next new period', async () => {
    await post(1n);
    await world.skip(100);
    await setInterval(60);
    await refusal(post(2n), 'PeriodNotOpen');
    await world.skip(20);
    expect(await post(2n)).toMatchObject({ period_start: start + 120n });
    expect(await priceAt(start)).toEqual({ price: 1n, timestamp: start });
  });

  test('never alters a price, nor gives one to a period that ended without', async () => {
    const random = seededRandom(6);
    const answers = new Map();
    const missed = new Set();
    let interval = 600n;
    let value = 0n;
    for (let step = 0; step < 24; step++) {
      await world.skip(random.pick([0, 60, 120, 300]));
      if (step % 3 === 2) {
        interval = random.pick([60n, 120n, 300n, 600n]);
        await setInterval(Number(interval));
      }
      const now = await world.now();
      const { next_post_at } = await readPair(world.chain, oracle.address);
      if (next_post_at > now) await expect(post(1n)).rejects.toMatchObject({ contract: 'oracle' });
      else if (step % 4 > 0) await post(++value);

      for (let time = now; time >= start && time >= now - 600n; time -= 60n) {
        const record = await priceAt(time);
        if (missed.has(time)) expect(record).toBeUndefined();
        if (answers.get(time)?.timestamp === time) expect(record).toBeDefined();
        if (record) expect(record).toEqual(answers.get(time) ?? record);
        if (record) answers.set(time, record);
        else if (time < now - (now % interval)) missed.add(time);
      }
    }
    expect(value).toBeGreaterThan(5n);
    expect(missed.size).toBeGreaterThan(5);
  });
});

test('history expires after 30 days, the latest stays, and the instance never grows', async () => {
  const instanceBytes = async () => {
    const { storage } = await readInstance(world.chain, oracle.address);
    return storage.reduce((sum, entry) => sum + entry.toXdr().length, 0);
  };
  await post(1n);
  const bytesAtFirst = await instanceBytes();
  for (let value = 2n; value <= 10n; value++) {
    await world.skip(3 * DAY);
    await post(value);
  }
  await world.skipTo(start + BigInt(30 * DAY - 600));
  expect(await priceAt(start)).toMatchObject({ price: 1n });

  await world.skip(1200);
  expect(await priceAt(start)).toBeUndefined();
  await refusal(world.read(oracle.get_pair_data_at_epoch({ epoch_nr: 1 })), 'InexistentEpoch');
  expect(await world.read(oracle.prices({ asset, records: 50 }))).toHaveLength(9);

  await world.skip(40 * DAY);
  const latest = { price: 10n, timestamp: start + BigInt(27 * DAY) };
  expect(await world.read(oracle.prices({ asset, records: 50 }))).toEqual([latest]);
  expect(await priceAt(latest.timestamp)).toEqual(latest);
  expect(await post(11n)).toMatchObject({ id: 11 });
  expect(await instanceBytes()).toBe(bytesAtFirst);
});
