import { array, assert, bigInt, integer, property } from 'fast-check';
import { expect, test } from 'vitest';
import { sumAmounts } from '../tokens/amounts.ts';
import { disputeBond, feeIf, payoutIf, payoutMultiple, shareBps, withStake } from './payouts.ts';

test('winners get their stake or more, and share all but the fee and under a unit each', async () => {
  const amount = bigInt({ min: 1n, max: 10n ** 30n });
  const winners = array(amount, { minLength: 1, maxLength: 8 });
  await assert(
    property(winners, amount, integer({ min: 0, max: 10_000 }), (stakes, lost, fee_bps) => {
      const pot = { stakes: [lost, sumAmounts(stakes)], fee_bps };
      const payouts = stakes.map((stake) => payoutIf(pot, 1, stake));
      const dust = sumAmounts(pot.stakes) - feeIf(pot, 1) - sumAmounts(payouts);
      expect(payouts.every((payout, index) => payout >= stakes[index])).toBe(true);
      expect(dust).toBeGreaterThanOrEqual(0n);
      expect(dust).toBeLessThan(BigInt(stakes.length));
    }),
    { seed: 5 },
  );
});

test('a new stake dilutes its own payout', () => {
  const before = { stakes: [300n, 100n], fee_bps: 0 };
  const after = withStake(before, 1, 200n);
  expect([shareBps(before, 1), payoutMultiple(before, 1)]).toEqual([2500, 400n]);
  expect([shareBps(after, 1), payoutIf(after, 1, 200n)]).toEqual([5000, 400n]);
});

test('an empty pool has no odds', () => {
  const empty = { stakes: [0n, 0n], fee_bps: 300 };
  expect([shareBps(empty, 0), payoutMultiple(empty, 0), feeIf(empty, 0)]).toEqual([
    0,
    undefined,
    0n,
  ]);
});

test.each([
  [1n, 1n],
  [100n, 1n],
  [101n, 2n],
])('the bond on a pot of %s is %s', (pot, bond) => {
  expect(disputeBond({ stakes: [pot, 0n], fee_bps: 0 })).toBe(bond);
});
