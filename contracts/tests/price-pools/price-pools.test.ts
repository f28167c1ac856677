import { afterAll, expect, test } from 'vitest';
import { Role } from '#client/access/roles.ts';
import { readFeed, readObservedPrice } from '#client/prices/feeds.ts';
import { oracleAt } from '#client/prices/pairs.ts';
import { effectOfInterval, readOpenPricePools } from '#client/prices/rules.ts';
import { createPricePool, deployFeed, postPrice, skipToPeriod } from '#testing/feeds.ts';
import { startWorld } from '#testing/world.ts';

const DAY = 86_400n;
const threshold = 150_000n * 10n ** 8n;

const world = await startWorld({ now: () => 1_800_000_000_000 });
const { markets, access } = world.chain;
const { admin, operator, user1, user2, user3 } = world.accounts;
const feed = world.config.oracles.BTC_USDT;
afterAll(() => world.stop());

const open = (options = {}) => createPricePool(world, { feed, threshold, ...options });
const resolve = ({ pool_id }) => world.send(user3, markets.resolve_by_oracle({ pool_id }));
const readPool = ({ pool_id }) => world.read(markets.get_pool({ pool_id }));
const cancel = ({ pool_id }, caller = user3) =>
  world.send(caller, markets.cancel_pool({ caller: caller.address, pool_id }));
const claim = async ({ pool_id }, user) =>
  (await world.send(user, markets.claim_winnings({ user: user.address, pool_id }))).result;
const refusal = (action, variant) => expect(action).rejects.toMatchObject({ variant });

async function stakeBothSides({ pool_id }) {
  const stake = (user, outcome, amount) =>
    world.send(user, markets.place_prediction({ user: user.address, pool_id, outcome, amount }));
  await stake(user1, 1, 600n);
  await stake(user2, 0, 400n);
}

test('exactly at the threshold is outcome 1, and one unit short is outcome 0', async () => {
  const [reached, short] = [await open(), await open({ threshold: threshold + 1n })];
  await stakeBothSides(reached);
  await world.skipTo(reached.observeAt);
  await postPrice(world, feed, threshold);
  const { events } = await resolve(reached);
  await resolve(short);

  expect(await readPool(reached)).toMatchObject({ outcome: 1, observed_price: threshold });
  expect(await readPool(short)).toMatchObject({ resolved: true, outcome: 0 });
  expect(events).toMatchObject([{ name: 'PoolResolvedEvent', data: { operator: feed } }]);
  expect(
    await world.read(markets.query_event_details({ market_id: reached.pool_id })),
  ).toMatchObject({
    oracle_provider: feed,
    feed_id: 'BTC',
    oracle_result: 'Yes',
    winning_outcome: 'Yes',
  });
  expect([await claim(reached, user1), await claim(reached, user2)]).toEqual([970n, 0n]);
  await refusal(resolve(reached), 'PoolAlreadyResolved');
});

test('twin pools resolve alike, at once or many periods later', async () => {
  const [prompt, late] = [await open(), await open()];
  await world.skipTo(prompt.observeAt + 30n);
  await postPrice(world, feed, threshold - 1n);
  await resolve(prompt);
  for (const seconds of [600n, 600n, DAY, 20n * DAY]) {
    await world.skip(seconds);
    await postPrice(world, feed, 2n * threshold);
  }
  await refusal(cancel(late), 'PriceAvailable');
  await resolve(late);

  const result = { resolved: true, outcome: 0, observed_price: threshold - 1n };
  expect([await readPool(prompt), await readPool(late)]).toMatchObject([result, result]);
});

test('a missed period ends in refunds after seven days, whatever its neighbours say', async () => {
  const pool = await open();
  await stakeBothSides(pool);
  await world.skipTo(pool.observeAt - 1n);
  await postPrice(world, feed, threshold);
  await refusal(resolve(pool), 'ResolutionError');
  await world.skipTo(pool.observeAt + 600n);
  await postPrice(world, feed, threshold);
  await refusal(resolve(pool), 'OracleError');

  await world.skipTo(pool.observeAt + 7n * DAY - 1n);
  await refusal(cancel(pool), 'Unauthorized');
  await world.skip(1);
  await cancel(pool);
  expect([await claim(pool, user1), await claim(pool, user2)]).toEqual([600n, 400n]);
});

test('a feed with other decimals, resolution and kind of asset works', async () => {
  const asset = { tag: 'Stellar', values: [world.tokens.XLM] };
  const other = await deployFeed(world, { asset, decimals: 14, epoch_interval: 300 });
  expect(await readFeed(world.chain, other)).toMatchObject({ decimals: 14, resolution: 300 });
  const observeAt = (await skipToPeriod(world)) + 900n;
  const pool = await open({ feed: other, threshold: 40n * 10n ** 12n, observeAt });
  await world.skipTo(observeAt + 299n);
  await postPrice(world, other, 40n * 10n ** 12n + 1n);
  await resolve(pool);
  expect(await readPool(pool)).toMatchObject({
    outcome: 1,
    description: expect.stringMatching(/^Will XLM be at or above \$0\.40 on /),
  });
});

test('once staking has closed, neither operator nor admin has a say', async () => {
  const delisted = await deployFeed(world);
  const pool = await open({ feed: delisted });
  await world.skipTo(pool.observeAt);
  const { pool_id } = pool;
  const pick = markets.resolve_pool({ operator: operator.address, pool_id, outcome: 0 });
  await refusal(world.send(operator, pick), 'ResolutionError');
  await refusal(cancel(pool, operator), 'Unauthorized');
  await refusal(cancel(pool, admin), 'Unauthorized');

  await world.send(
    admin,
    access.revoke_role({ admin: admin.address, user: delisted, role: Role.Feed }),
  );
  await world.send(admin, markets.pause({ admin: admin.address }));
  await postPrice(world, delisted, threshold);
  await resolve(pool);
  await world.send(admin, markets.unpause({ admin: admin.address }));
  expect(await readPool(pool)).toMatchObject({ resolved: true, outcome: 1 });
  await refusal(open({ feed: delisted }), 'InvalidAddressOrToken');
});

test('an operator can cancel until the second in which staking closes', async () => {
  const [early, late] = [await open(), await open()];
  const { end_time } = await readPool(late);
  await world.skipTo(end_time - 1n);
  await cancel(early, operator);
  await world.skipTo(end_time);
  await refusal(cancel(late, operator), 'Unauthorized');
});

test('a price that nobody read stops holding the stakes on the second that 60 days have passed', async () => {
  const pool = await open();
  await stakeBothSides(pool);
  await world.skipTo(pool.observeAt);
  await postPrice(world, feed, threshold);
  await world.skipTo(pool.observeAt + 60n * DAY - 1n);
  await refusal(cancel(pool), 'PriceAvailable');
  await world.skip(1);
  await cancel(pool);
  expect([await claim(pool, user1), await claim(pool, user2)]).toEqual([600n, 400n]);
});

test('a rule that could never be read is refused', async () => {
  const end_time = (await skipToPeriod(world)) + 600n;
  for (const observeAt of [end_time, end_time + 601n, end_time + 365n * DAY + 600n]) {
    await refusal(open({ end_time, observeAt }), 'InvalidTimestamp');
  }
  await refusal(open({ outcomes: ['Low', 'Middle', 'High'] }), 'InvalidData');
  await refusal(open({ threshold: 0n }), 'InvalidData');
  const rule = {
    feed,
    asset: { tag: 'Other', values: ['ETH'] },
    threshold,
    observe_at: end_time + 600n,
  };
  await refusal(
    open({ end_time, resolver: { tag: 'Price', values: [rule] } }),
    'InvalidAddressOrToken',
  );
});

test("a longer interval does to each open pool what the admin's warning foretells", async () => {
  const changing = await deployFeed(world);
  const now = await skipToPeriod(world, 3600);
  const hour = now + 3600n;
  await open({ feed: changing, observeAt: hour });
  await open({ feed: changing, observeAt: hour + 600n, end_time: hour - 1n });
  // The hour's price is public before this one closes, so it must not count.
  await open({ feed: changing, observeAt: hour + 600n, end_time: hour });
  const pools = (await readOpenPricePools(world.chain)).filter(
    ({ rule }) => rule.feed === changing,
  );
  expect(pools.map((each) => effectOfInterval(each, 3600, now))).toEqual([
    'none',
    'earlierPrice',
    'refund',
  ]);

  const lengthen = { caller: admin.address, epoch_interval: 3600 };
  await world.send(admin, oracleAt(changing).update_pair_epoch_interval(lengthen));
  await world.skipTo(hour);
  await postPrice(world, changing, threshold);
  await world.skip(600);
  const observed = pools.map(({ pool, rule }) =>
    readObservedPrice(world.chain, rule, pool.end_time),
  );
  expect(await Promise.all(observed)).toEqual([threshold, threshold, undefined]);
  await resolve(pools[0].pool);
  await resolve(pools[1].pool);
  await refusal(resolve(pools[2].pool), 'OracleError');
});
