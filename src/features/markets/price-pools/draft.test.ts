import { expect, test } from 'vitest';
import { cautionsOnThreshold, chooseObservation } from './draft.ts';
import { describeShortGap, describeShortMemory } from './risks.ts';

const DAY = 86_400n;

test.each([
  [60n, 600n],
  [7n * DAY, 14n * DAY],
  [730n * DAY, 1095n * DAY - 600n],
])(
  'staking for %s seconds suggests reading the price at %s, which is no short gap',
  (endTime, at) => {
    expect(chooseObservation(undefined, { openedAt: 0n, endTime }, 600).value).toBe(at);
    expect(describeShortGap({ created_at: 0n, end_time: endTime }, at)).toBeUndefined();
  },
);

test('a gap under a fifth of the pool’s life is short', () => {
  expect(describeShortGap({ created_at: 0n, end_time: 80n }, 100n)).toBeUndefined();
  expect(describeShortGap({ created_at: 0n, end_time: 81n }, 100n)).toContain('only 19 seconds');
});

test('255 periods of five minutes are 21 hours', () => {
  expect(describeShortMemory(300)).toContain('21 hours 15 minutes');
});

test.each([
  [150n, ['$150 is far below the latest price, $146,000.']],
  [150_000n, []],
  [1_500_000n, ['$1,500,000 is far above the latest price, $146,000.']],
])('a threshold of %i draws %j', (threshold, titles) => {
  const cautions = cautionsOnThreshold(threshold, 146_000n, { symbol: 'USDT', decimals: 0 });
  expect(cautions.map(({ title }) => title)).toEqual(titles);
});
