import { expect, test } from 'vitest';
import { parseAmount } from '#client/input/amount.ts';
import { addWholeTokens, describeShortfall } from './amount-text.ts';
import { describeLargeShare } from './large-share.ts';

const token = { address: 'C', symbol: 'XLM', decimals: 7 };
const XLM = 10_000_000n;

test.each([
  ['', '10'],
  ['0.', '10'],
  ['1500', '1510'],
  ['1,500,000 XLM', '1500010'],
  ['1,500', undefined],
  ['12 USDC', undefined],
])('adding 10 to %j gives %j', (typed, sum) => {
  expect(addWholeTokens(typed, 10, token)).toBe(sum);
});

test('the figure that can be spent is read back as itself', () => {
  const balance = { token, amount: 1503n * XLM, spendable: 1502n * XLM };
  const [, figure = ''] = /spend (.*);/.exec(describeShortfall(balance, 1500n * XLM)) ?? [];
  expect(parseAmount(figure, token)).toEqual({ ok: true, value: 1500n * XLM });
  expect(describeShortfall(balance, 0n)).toContain('no XLM to spare');
});

test.each([
  [500n, undefined],
  [850n, 'This is 85% of your XLM.'],
  [999n, 'This is >99% of your XLM.'],
  [1000n, 'This is all of your XLM.'],
])('%i of a balance of 1000 draws %j', (amount, warning) => {
  expect(describeLargeShare(amount, { token, spendable: 1000n })).toBe(warning);
});
