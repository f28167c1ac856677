import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { parsePoolId, pathMeantBy } from './paths.ts';
import { formatMultiple, formatShare, hasOdds, percents } from './wording.ts';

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
  ['#8', 8n],
  [' Pool 8 ', 8n],
  ['pool #8', 8n],
  ['pool-8', 8n],
  ['＃８', 8n],
  ['https://example.org/app/markets/8?outcome=1#main', 8n],
  ['example.org/markets/8/', 8n],
  ['/markets/new', undefined],
  ['Liverpool 8', undefined],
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

test('the odds of a pool add up to 100%, each within a point of its share', async () => {
  const pots = fc.array(fc.bigInt(200n, 1000n), { minLength: 2, maxLength: 16 });
  await fc.assert(
    fc.property(pots, (stakes) => {
      const total = Number(stakes.reduce((sum, stake) => sum + stake));
      const odds = percents({ stakes, fee_bps: 0 });
      expect(odds.reduce((sum, each) => sum + each)).toBe(100);
      for (const [index, percent] of odds.entries())
        expect(Math.abs(percent - (100 * Number(stakes[index])) / total)).toBeLessThan(1);
    }),
    { seed: 1 },
  );
});

test('stakes on one outcome alone are no odds', () => {
  expect(hasOdds({ stakes: [0n, 5n, 0n], fee_bps: 0 })).toBe(false);
  expect(hasOdds({ stakes: [0n, 5n, 1n], fee_bps: 0 })).toBe(true);
});

test.each([
  ['?q=', '#rowing', '/markets?q=%23rowing'],
  ['?sort=volume&tag=', '#rowing', '/markets?sort=volume&tag=%23rowing'],
  ['', '#8', '/markets/8'],
  ['?q=rain', '#main', undefined],
  ['?q=', '', undefined],
])('/markets%s%s means %s', (search, hash, path) => {
  expect(pathMeantBy({ search, hash })).toBe(path);
});
