import { expect, test } from 'vitest';
import { marketsSpec } from '#client/generated/markets.ts';
import {
  capsAt,
  DAY_SECONDS as DAY,
  OWN_LIMITS,
  withBreak,
  withBreakEnding,
  withCap,
} from './own-limits.ts';
import { type Payment, type Spending, spentInDay, whyPastOwnLimits } from './spending.ts';

const NOW = 100 * DAY;
const GOLD = { address: 'gold', symbol: 'GOLD', decimals: 0 };
const token = GOLD.address;
const capped = withCap(OWN_LIMITS.empty, { token, amount: 100n }, NOW);

function paid(amount: bigint, changes: Partial<Spending> = {}): Spending {
  return {
    status: 'confirmed',
    changes: [{ ...GOLD, token, amount: -amount }],
    builtAt: { ledger: 1, time: NOW - 60 },
    intent: { title: '', notes: [], method: 'donate' },
    ...changes,
  };
}

function paying(limit: bigint, changes: Partial<Payment> = {}): Payment {
  return { method: 'donate', leaves: [{ token: GOLD, amount: 1n, limit }], now: NOW, ...changes };
}

test('a lower cap holds at once, and a higher one or none after a day', () => {
  const amountsAfter = (amount: bigint | undefined): unknown[] =>
    [NOW, NOW + DAY - 1, NOW + DAY].map(
      (time) => capsAt(withCap(capped, { token, amount }, NOW), time)[0]?.amount,
    );
  expect(amountsAfter(50n)).toEqual([50n, 50n, 50n]);
  expect(amountsAfter(500n)).toEqual([100n, 100n, 500n]);
  expect(amountsAfter(undefined)).toEqual([100n, 100n, undefined]);
});

test('a second raise waits afresh, and keeping the cap calls a raise off', () => {
  const raised = withCap(capped, { token, amount: 101n }, NOW);
  for (const amount of [9999n, 100n]) {
    const changed = withCap(raised, { token, amount }, NOW + DAY - 1);
    expect(capsAt(changed, NOW + DAY)[0]?.amount).toBe(100n);
  }
});

test('a break grows at once, and ends early only after a day', () => {
  const week = withBreak(OWN_LIMITS.empty, 7 * DAY, NOW);
  expect(withBreak(week, DAY, NOW).breakUntil).toBe(NOW + 7 * DAY);
  expect(withBreakEnding(week, NOW).breakUntil).toBe(NOW + DAY);
  expect(whyPastOwnLimits(week, [], paying(1n))).toContain('taking a break');
  expect(whyPastOwnLimits(week, [], paying(1n, { now: NOW + 7 * DAY }))).toBeUndefined();
});

test('what is pending counts; what failed, came back, is a day old or was a bond does not', () => {
  const records = [
    paid(2n ** 64n),
    paid(1n, { status: 'unknown' }),
    paid(10n, { status: 'expired' }),
    paid(-20n),
    paid(40n, { builtAt: { ledger: 1, time: NOW - DAY } }),
    paid(80n, { intent: { title: '', notes: [], method: 'dispute_outcome' } }),
  ];
  expect(spentInDay(records, token, NOW)).toBe(2n ** 64n + 1n);
  expect(spentInDay(records, 'silver', NOW)).toBe(0n);
});

test('a cap can be reached and not passed, by the most that the signature allows', () => {
  expect(whyPastOwnLimits(capped, [paid(60n)], paying(40n))).toBeUndefined();
  expect(whyPastOwnLimits(capped, [paid(60n)], paying(41n))).toContain(
    '40 GOLD is left of your daily cap of 100 GOLD',
  );
});

test('no way out is blocked', () => {
  const strictest = withBreak(withCap(capped, { token, amount: 0n }, NOW), DAY, NOW);
  const disputes = Object.keys(marketsSpec.functions).filter((name) => name.startsWith('dispute'));
  expect(disputes).toHaveLength(2);
  for (const method of disputes) {
    expect(whyPastOwnLimits(strictest, [], paying(5n, { method }))).toBeUndefined();
  }
  expect(whyPastOwnLimits(strictest, [], paying(0n, { leaves: [] }))).toBeUndefined();
});
