import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDecimal } from '../input/decimal.ts';
import { divideRounded, formatRounded, formatShare } from './rounding.ts';

const locale = 'en-US';
const XLM = { symbol: 'XLM', decimals: 7 };
const BTC = { symbol: 'BTC', decimals: 8 };
const units = (text: string, { decimals } = XLM): bigint => {
  const parsed = parseDecimal(text, { decimals, locale });
  if (!parsed.ok) throw new Error(parsed.error);
  return parsed.value;
};

test.each([
  ['331.6692307', XLM, '331.67 XLM'],
  ['1500', XLM, '1,500 XLM'],
  ['106.7', XLM, '106.7 XLM'],
  ['99.9999', XLM, '100.00 XLM'],
  ['0.2164', XLM, '0.216 XLM'],
  ['0.0000001', XLM, '0.0000001 XLM'],
  ['0', XLM, '0 XLM'],
  ['1.23456789', BTC, '1.23457 BTC'],
  ['0.00001234', BTC, '0.0000123 BTC'],
  ['7', { symbol: 'SEAT', decimals: 0 }, '7 SEAT'],
])('%s reads as a round figure', (exact, token, shown) => {
  expect(formatRounded(units(exact, token), token, { locale })).toBe(shown);
});

test('a value and its difference from a round sum agree', async () => {
  const [paid, worth] = [units('800'), units('780.1345678')];
  expect([worth, worth - paid].map((value) => formatRounded(value, XLM, { locale }))).toEqual([
    '780.13 XLM',
    '-19.87 XLM',
  ]);
  await fc.assert(
    fc.property(fc.bigInt(0n, 800_000n), (part) => {
      expect(divideRounded(part, 10n) - divideRounded(part - 800_000n, 10n)).toBe(80_000n);
    }),
    { seed: 1 },
  );
});

test('no sum reads as zero, even in a headline', async () => {
  await fc.assert(
    fc.property(fc.bigInt(1n, 10n ** 20n), fc.integer({ min: 0, max: 38 }), (value, decimals) => {
      const shown = formatRounded(value, { symbol: 'T', decimals }, { fractionDigits: 0 });
      expect(shown).toMatch(/[1-9]/);
    }),
    { seed: 1 },
  );
});

test.each([
  [3, 7, 1, '42.9%'],
  [5, 8, 1, '62.5%'],
  [5, 8, 0, '62%'],
  [3, 8, 0, '38%'],
  [1, 100_000, 1, '<0.1%'],
  [999, 1000, 0, '>99%'],
  [7, 7, 1, '100%'],
  [0, 0, 1, '0%'],
  [-1, 3, 1, '-33.3%'],
])('%i of %i to %i decimals is %s', (part, whole, fractionDigits, shown) => {
  expect(formatShare(part, whole, { locale, fractionDigits })).toBe(shown);
});
