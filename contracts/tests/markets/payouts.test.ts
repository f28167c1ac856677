import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { DAY, HOUR } from '#client/markets/limits.ts';
import { payoutIf } from '#client/markets/payouts.ts';
import { sumAmounts } from '#client/tokens/amounts.ts';
import { startWorld } from '#testing/world.ts';
import { frozenClock, poolsIn, verdict } from './pools.ts';

const E30 = 10n ** 30n;
let world, pools, markets, token, winners, loser;

beforeAll(async () => {
  world = await startWorld(frozenClock);
  pools = poolsIn(world);
  markets = world.chain.markets;
  token = world.tokens.BTC;
  const { user1, user2, user3, allocator } = world.accounts;
  winners = [user1, user2, user3];
  loser = allocator;
  for (const { address } of [...winners, loser]) await world.mint(token, address, 10n * E30);
});
afterAll(() => world.stop());

/** What `account` gains on the token's own ledger while `action` runs. */
async function gain(account, action) {
  const before = await world.balance(token, account);
  await action();
  return (await world.balance(token, account)) - before;
}

const claimed = (user, id) => gain(user, () => pools.claim(user, id));
const treasuryIncome = () => gain(world.accounts.treasury, () => pools.withdrawFees(token));

async function closedPool(stakes, lost, draft = {}) {
  const id = await pools.create({ token, ...draft });
  for (const [index, amount] of stakes.entries()) await pools.stake(winners[index], id, 1, amount);
  if (lost > 0n) await pools.stake(loser, id, 0, lost);
  await world.skip(HOUR);
  return id;
}

test.each([
  [
    '2 of 15 in a pot of 150',
    300,
    [20_000_000n, 130_000_000n],
    1_350_000_000n,
    [194_000_000n, 1_261_000_000n],
    45_000_000n,
  ],
  ['rounding', 0, [1n, 1n, 1n], 7n, [3n, 3n, 3n], 1n],
  ['nearly everyone is right', 300, [990n, 5n], 5n, [990n, 5n], 5n],
  ['everyone is right', 300, [400n, 600n], 0n, [400n, 600n], 0n],
  ['a tiny winner under a large fee', 9000, [1n, 999n], 50n, [1n, 999n], 50n],
  [
    'the product passes i128',
    300,
    [E30, 2n * E30],
    E30,
    [1293333333333333333333333333333n, 2586666666666666666666666666666n],
    120000000000000000000000000001n,
  ],
])('worked example: %s', async (_, fee_bps, stakes, lost, payouts, treasury) => {
  await pools.setFee(fee_bps);
  const id = await closedPool(stakes, lost);
  await pools.resolve(id, 1);

  const paid = [];
  for (const winner of winners.slice(0, stakes.length)) paid.push(await claimed(winner, id));
  expect(paid).toEqual(payouts);
  expect(await claimed(loser, id)).toBe(0n);
  expect(await treasuryIncome()).toBe(treasury);
  expect(await world.balance(token, markets.address)).toBe(0n);
  const pot = { stakes: [lost, sumAmounts(stakes)], fee_bps };
  expect(stakes.map((stake) => payoutIf(pot, 1, stake))).toEqual(payouts);
});

test('worked example: nobody is right', async () => {
  await pools.setFee(300);
  const id = await closedPool([], 1000n);
  await pools.resolve(id, 1);
  expect(await claimed(loser, id)).toBe(1000n);
  expect(await treasuryIncome()).toBe(0n);
});

test('the order of claims changes no payout', async () => {
  await pools.setFee(300);
  for (const order of [
    [0, 1, 2],
    [2, 0, 1],
    [1, 2, 0],
  ]) {
    const id = await closedPool([7n, 11n, 13n], 1000n);
    await pools.resolve(id, 1);
    const paid = [];
    for (const index of order) paid[index] = await pools.claim(winners[index], id);
    expect([...paid, await treasuryIncome()]).toEqual([226n, 355n, 419n, 31n]);
  }
});

test('a pool keeps the fee it was created with', async () => {
  await pools.setFee(300);
  const id = await closedPool([500n], 500n);
  await pools.setFee(5000);
  await pools.resolve(id, 1);
  expect([await claimed(winners[0], id), await treasuryIncome()]).toEqual([970n, 30n]);
});

test('a stranger is paid nothing, and nobody claims twice', async () => {
  const id = await closedPool([500n], 0n);
  await pools.resolve(id, 1);
  expect([await pools.claim(winners[0], id), await pools.claim(winners[1], id)]).toEqual([
    500n,
    0n,
  ]);
  expect(await verdict(pools.claim(winners[0], id))).toBe('AlreadyClaimed');
  expect(await verdict(pools.claim(winners[1], id))).toBe('AlreadyClaimed');
});

describe('a dispute over a pot of 1001 takes a bond of 11', () => {
  async function disputedPool() {
    await pools.setFee(300);
    const id = await closedPool([401n], 600n, { dispute_window: HOUR });
    await pools.resolve(id, 0);
    expect(await gain(winners[0], () => pools.dispute(winners[0], id))).toBe(-11n);
    return id;
  }
  const takings = async (id) => [
    await claimed(winners[0], id),
    await claimed(loser, id),
    await treasuryIncome(),
  ];

  test('which comes back when the outcome changes', async () => {
    const id = await disputedPool();
    await pools.decide(id, 1);
    expect(await takings(id)).toEqual([971n + 11n, 0n, 30n]);
  });

  test('which goes to the treasury when it does not', async () => {
    const id = await disputedPool();
    await pools.decide(id, 0);
    expect(await takings(id)).toEqual([0n, 971n, 30n + 11n]);
  });

  test('which comes back with the stake when nobody decides, however late the claim', async () => {
    const id = await disputedPool();
    await world.skip(7n * DAY);
    await pools.cancel(id, winners[2]);
    await world.skip(1000n * DAY);
    expect(await takings(id)).toEqual([401n + 11n, 600n, 0n]);
  });
});
