import { expect, test } from 'vitest';
import { parsePoolId } from './paths.ts';
import { formatMultiple, formatShare } from './wording.ts';

test.each([
  [
    [5n, 3n],
    ['62%', '38%'],
  ],
  [
    [62_504n, 37_496n],
    ['63%', '37%'],
  ],
  [
    [1n, 10n ** 30n],
    ['<1%', '>99%'],
  ],
  [
    [0n, 1n],
    ['0%', '100%'],
  ],
  [
    [0n, 0n],
    ['0%', '0%'],
  ],
])('stakes of %s read as %s', (stakes, shares) => {
  expect([0, 1].map((outcome) => formatShare({ stakes, fee_bps: 0 }, outcome))).toEqual(shares);
});

test.each([
  ['0', 0n],
  ['12', 12n],
  ['', undefined],
  ['-1', undefined],
  ['1e3', undefined],
  ['9'.repeat(20), undefined],
])('the pool number in "%s" is %s', (text, poolId) => {
  expect(parsePoolId(text)).toBe(poolId);
});

test.each([
  [0n, undefined],
  [1n, '>999×'],
  [4000n, '1.25×'],
])('%s against 1000 pays %s', (stake, multiple) => {
  expect(formatMultiple({ stakes: [1000n, stake], fee_bps: 0 }, 1)).toBe(multiple);
});
