// What each role's powers over pools add up to. docs/trust.md names these tests by their titles.
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { Role } from '#client/access/roles.ts';
import { proposeUpgradeIntent } from '#client/access/upgrades.ts';
import { HOUR } from '#client/markets/limits.ts';
import { oracleAt } from '#client/prices/pairs.ts';
import { createPricePool, postPrice } from '#testing/feeds.ts';
import { XLM } from '#testing/fill-contracts.ts';
import { type RunningWorld, startWorld } from '#testing/world.ts';
import { frozenClock, poolsIn, verdict } from '../markets/pools.ts';

const WEEK = 7n * 24n * HOUR;
const THRESHOLD = 60_000n * 10n ** 8n;

let world: RunningWorld;
let pools: ReturnType<typeof poolsIn>;
let markets, access, admin, operator, user1, user2;

beforeEach(async () => {
  world = await startWorld(frozenClock);
  pools = poolsIn(world);
  ({ markets, access } = world.chain);
  ({ admin, operator, user1, user2 } = world.accounts);
});
afterEach(() => world.stop());

/** Two users have 1,000 XLM each on outcome 0, and `insider` a stroop on 1. Staking has closed. */
async function rigged(insider, pool_id) {
  for (const user of [user1, user2]) await pools.stake(user, pool_id, 0, 1000n * XLM);
  await pools.stake(insider, pool_id, 1, 1n);
  await world.skipTo((await pools.get(pool_id)).end_time);
  return pool_id;
}
/** All of it but the fee of 3%. */
const POT = 1940n * XLM + 1n;

const byAdmin = (make, args = {}) => world.send(admin, make({ admin: admin.address, ...args }));
const pricePool = (feed = world.config.oracles.BTC_USDT) =>
  createPricePool(world, { feed, threshold: THRESHOLD });

async function answeredAWeekLater(draft = {}) {
  const params = await pools.params(draft);
  const rules = { text: '', answer_by: params.end_time + WEEK };
  const call = markets.create_market_with_rules({ creator: user1.address, params, rules });
  return (await world.send(user1, call)).result;
}

describe('the admin', () => {
  test('takes an operator’s pool by becoming an operator', async () => {
    const pool_id = await rigged(admin, await pools.create());
    await byAdmin(access.assign_role, { user: admin.address, role: Role.Operator });
    await world.send(admin, markets.resolve_pool({ operator: admin.address, pool_id, outcome: 1 }));
    expect(await pools.claim(admin, pool_id)).toBe(POT);
  });

  test('takes a pool with a dispute window by challenging an honest proposal', async () => {
    const pool_id = await rigged(admin, await pools.create({ dispute_window: HOUR }));
    await pools.resolve(pool_id, 0);
    await byAdmin(markets.challenge_outcome, { pool_id });
    await pools.decide(pool_id, 1);
    expect(await pools.claim(admin, pool_id)).toBe(POT);
  });

  test('takes a price pool on our own feed by becoming its relayer', async () => {
    const { pool_id, observeAt } = await pricePool();
    await rigged(admin, pool_id);
    const [oracle, caller] = [oracleAt(world.config.oracles.BTC_USDT), admin.address];
    await world.send(admin, oracle.update_relayer_address({ caller, new_relayer_address: caller }));
    await world.skipTo(observeAt);
    await world.send(admin, oracle.set_epoch_data({ caller, value: THRESHOLD }));
    await world.send(admin, markets.resolve_by_oracle({ pool_id }));
    expect(await pools.claim(admin, pool_id)).toBe(POT);
  });

  test('turns a result into refunds by pausing for seven days', async () => {
    const pool_id = await rigged(admin, await pools.create());
    await byAdmin(markets.pause);
    expect(await verdict(pools.resolve(pool_id, 0))).toBe('Paused');
    await world.skip(WEEK);
    await pools.cancel(pool_id, user2);
    expect(await pools.claim(user1, pool_id)).toBe(1000n * XLM);
  });

  test('cannot hold a challenged pool past seven days from the date for its answer', async () => {
    const pool_id = await rigged(admin, await answeredAWeekLater({ dispute_window: HOUR }));
    await pools.resolve(pool_id, 0);
    await byAdmin(markets.pause);
    await byAdmin(markets.challenge_outcome, { pool_id });
    await world.skip(2n * WEEK - 1n);
    expect(await verdict(pools.cancel(pool_id, user1))).toBe('Unauthorized');
    await world.skip(1);
    await pools.cancel(pool_id, user1);
    expect(await pools.claim(user1, pool_id)).toBe(1000n * XLM);
  });

  test('cannot reopen a final result, with every role', async () => {
    const pool_id = await rigged(admin, await pools.create({ dispute_window: HOUR }));
    await byAdmin(access.assign_role, { user: admin.address, role: Role.Operator });
    await pools.resolve(pool_id, 0);
    await world.skip(HOUR);
    const again = markets.resolve_pool({ operator: admin.address, pool_id, outcome: 1 });
    const attempts = async () => [
      await verdict(byAdmin(markets.challenge_outcome, { pool_id })),
      await verdict(pools.decide(pool_id, 1)),
      await verdict(world.send(admin, again)),
      await verdict(pools.cancel(pool_id, admin)),
    ];
    const final = 'PoolAlreadyResolved';
    expect(await attempts()).toEqual(['DisputeWindowClosed', 'NotDisputed', final, 'Unauthorized']);
    expect(await pools.claim(user1, pool_id)).toBe(1000n * XLM);
    expect(await attempts()).toEqual([final, 'NotDisputed', final, final]);
  });
});

describe('an operator', () => {
  test('takes a pool with no dispute window, even before its answer is due', async () => {
    const pool_id = await rigged(operator, await answeredAWeekLater());
    await pools.resolve(pool_id, 1);
    expect(await pools.claim(operator, pool_id)).toBe(POT);
  });

  test('takes a pool with a dispute window if nobody objects in time', async () => {
    const pool_id = await rigged(operator, await pools.create({ dispute_window: HOUR }));
    await pools.resolve(pool_id, 1);
    await world.skip(HOUR);
    expect(await pools.claim(operator, pool_id)).toBe(POT);
  });

  test.for(['a participant', 'the admin'])(
    'gets nothing once %s objects and is upheld',
    async (who) => {
      const pool_id = await rigged(operator, await pools.create({ dispute_window: HOUR }));
      await pools.resolve(pool_id, 1);
      if (who === 'the admin') await byAdmin(markets.challenge_outcome, { pool_id });
      else await pools.dispute(user2, pool_id);
      await world.skip(HOUR);
      expect(await verdict(pools.claim(operator, pool_id))).toBe('PoolNotResolved');
      expect(await verdict(pools.cancel(pool_id))).toBe('Unauthorized');
      await pools.decide(pool_id, 0);
      expect(await pools.claim(operator, pool_id)).toBe(0n);
      expect(await pools.claim(user1, pool_id)).toBe(1000n * XLM);
    },
  );

  test('cancels an operator’s pool until it has a proposal, and a price pool while it takes stakes', async () => {
    const ended = await rigged(operator, await pools.create());
    const { pool_id: open } = await pricePool();
    await pools.stake(user1, open, 0, 1000n * XLM);
    for (const pool_id of [ended, open]) {
      await pools.cancel(pool_id);
      expect(await pools.claim(user1, pool_id)).toBe(1000n * XLM);
    }
  });
});

test('the relayer takes a price pool with a false price, or voids it with none', async () => {
  const { relayer } = world.accounts;
  const { BTC_USDT, XLM_USDT } = world.config.oracles;
  const [taken, voided] = [await pricePool(BTC_USDT), await pricePool(XLM_USDT)];
  await pools.stake(user1, voided.pool_id, 0, 5n * XLM);
  await rigged(relayer, taken.pool_id);
  await world.skipTo(taken.observeAt);
  await postPrice(world, BTC_USDT, THRESHOLD);
  await world.send(relayer, markets.resolve_by_oracle(taken));
  expect(await pools.claim(relayer, taken.pool_id)).toBe(POT);
  await world.skip(WEEK);
  await pools.cancel(voided.pool_id, user2);
  expect(await pools.claim(user1, voided.pool_id)).toBe(5n * XLM);
});

test('a pool’s creator has no say in its outcome', async () => {
  const pool_id = await rigged(user1, await pools.create({}, user1));
  const pick = markets.resolve_pool({ operator: user1.address, pool_id, outcome: 1 });
  expect(await verdict(world.send(user1, pick))).toBe('Unauthorized');
  expect(await verdict(pools.cancel(pool_id, user1))).toBe('Unauthorized');
});

test('a stake cannot be taken out of an undecided pool during an upgrade’s notice', async () => {
  const pool_id = await pools.create({ end_time: (await world.now()) + WEEK });
  await pools.stake(user1, pool_id, 0, XLM);
  const target = { name: 'markets', address: markets.address };
  await world.send(admin, proposeUpgradeIntent(world.chain, admin.address, target, '1'.repeat(64)));
  expect(await verdict(pools.claim(user1, pool_id))).toBe('PoolNotResolved');
  expect(await verdict(pools.cancel(pool_id, user1))).toBe('Unauthorized');
});

test('a winning stake counts as winnings, even when nobody staked against it', async () => {
  const pool_id = await pools.create();
  await pools.stake(user1, pool_id, 1, 5000n * XLM);
  await world.skip(HOUR);
  await pools.resolve(pool_id, 1);
  expect(await pools.claim(user1, pool_id)).toBe(5000n * XLM);
  expect(await world.read(markets.get_top_users_by_winnings({ limit: 1 }))).toMatchObject([
    { user: user1.address, total_winnings: 5000n * XLM },
  ]);
});
