import { expect, test } from 'vitest';
import { isLargeMove, isPastLimit } from './figure.ts';

test('a move is large only when it is for the worse, and past the tolerance', () => {
  const payout = { worseWhen: 'lower' } as const;
  expect([899n, 900n, 5000n].map((now) => isLargeMove(payout, 1000n, now))).toEqual([
    true,
    false,
    false,
  ]);
  const price = { worseWhen: 'higher', toleranceBps: 200 } as const;
  expect([1021n, 1020n, 1n].map((now) => isLargeMove(price, 1000n, now))).toEqual([
    true,
    false,
    false,
  ]);
});

test('a limit itself is still accepted, as by the contracts', () => {
  expect(isPastLimit({ worseWhen: 'higher', limit: 50n }, 50n)).toBe(false);
  expect(isPastLimit({ worseWhen: 'higher', limit: 50n }, 51n)).toBe(true);
  expect(isPastLimit({ worseWhen: 'lower', limit: 50n }, 49n)).toBe(true);
  expect(isPastLimit({ worseWhen: 'lower' }, 0n)).toBe(false);
});
