import { describe, expect, test } from 'vitest';
import { describeInDollars, dollarOracleOf } from './dollars.ts';
import { formatPrice } from './format.ts';
import { writeQuestion } from './rules.ts';

const config = { tokens: { BTC: 'CBTC', USDC: 'CUSDC' }, oracles: { BTC_USDT: 'CORACLE' } };
const other = (symbol) => ({ tag: 'Other', values: [symbol] });

test.each([
  [15_000_000_000_000n, 'USDT', '$150,000'],
  [40_000_000n, 'USD', '$0.40'],
  [40_000_001n, 'USDC', '$0.40000001'],
  [3_210_000n, 'BTC', '0.0321 BTC'],
])('%i in %s reads %s', (price, symbol, text) => {
  expect(formatPrice(price, { symbol, decimals: 8 }, { locale: 'en-US' })).toBe(text);
});

test.each([
  ['2027-01-08T12:00:00Z', '8 Jan 2027 at 12:00 UTC'],
  ['2027-10-20T00:10:30Z', '20 Oct 2027 at 00:10:30 UTC'],
])('a question names the instant %s exactly', (instant, words) => {
  const observe_at = BigInt(Date.parse(instant) / 1000);
  const rule = { asset: other('BTC'), threshold: 15_000_050n, observe_at };
  expect(writeQuestion(config, rule, { base: other('USDT'), decimals: 2 })).toBe(
    `Will BTC be at or above $150,000.50 on ${words}?`,
  );
});

describe('a dollar value', () => {
  const pair = {
    decimals: 8,
    epoch_interval: 600,
    last_epoch: 1,
    last_time: 0n,
    last_value: 40_000_000n,
  };
  const inDollars = (value, now = 0n, changes = {}) =>
    describeInDollars({ value, decimals: 7 }, { ...pair, ...changes }, now, 'en-US');

  test('is exact to the cent at any size', () => {
    expect(inDollars(125_000_000n)).toBe('≈ $5.00');
    expect(inDollars(-125_000_000n)).toBe('≈ -$5.00');
    expect(inDollars(1n)).toBe('under $0.01');
    expect(inDollars(2n ** 63n - 1n)).toBe('≈ $368,934,881,474.19');
  });

  test('is hidden without a fresh price', () => {
    expect(inDollars(10_000_000n, 1200n)).toBe('≈ $0.40');
    expect(inDollars(10_000_000n, 1201n)).toBeUndefined();
    expect(inDollars(10_000_000n, 0n, { last_epoch: 0, last_value: 0n })).toBeUndefined();
  });

  test('is offered only for a token that the config pairs with an oracle', () => {
    const oracles = ['CBTC', 'CUSDC', 'CIMPOSTOR'].map((token) => dollarOracleOf(config, token));
    expect(oracles).toEqual(['CORACLE', undefined, undefined]);
  });
});
