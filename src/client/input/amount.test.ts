import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatAmount } from '../tokens/amounts.ts';
import { parseAmount } from './amount.ts';

const XLM = { symbol: 'XLM', decimals: 7 };
const LOCALES = [
  'en-US',
  'de-DE',
  'fr-FR',
  'de-CH',
  'en-IN',
  'es-ES',
  'pt-BR',
  'ja-JP',
  'ar-EG',
  'sv-SE',
];

describe.each(LOCALES)('in %s', (locale) => {
  test('reads amounts however they are written', () => {
    const cases = [
      [
        125_000_000n,
        [
          '12.5',
          ' 12.5 ',
          '12.5 XLM',
          '+12.5',
          '12,5',
          '12.5xlm',
          'XLM 12.5',
          '12.5\n',
          '\u200e12.5',
          '１２．５',
          '١٢٫٥',
          '१२.५',
          '012.50',
        ],
      ],
      [5_000_000n, ['.5', '0,500', '0.500', ',5']],
      [50_000_000n, ['5.', '5,', '5']],
      [
        12_345_000_000n,
        [
          '1,234.50',
          '1.234,50',
          '1 234,50',
          '1\u202f234,50',
          '1\u00a0234.5',
          '1’234.50',
          '1234,500',
        ],
      ],
      [12_345_670_000_000n, ['1,234,567', '1.234.567', '1 234 567', '12,34,567']],
      [9_223_372_036_854_775_807n, ['922337203685.4775807']],
      [15_000_000n, ['1.50000000', '1,5000']],
    ] as const;
    for (const [value, spellings] of cases) {
      for (const typed of spellings)
        expect(parseAmount(typed, XLM, { locale }), typed).toEqual({ ok: true, value });
    }
  });

  test('refuses the rest, naming the cause', () => {
    const cases = [
      [/at most 7 decimal places/, ['0.00000001', '1,12345678']],
      [/more than zero/, ['0', '0.0', '0,000']],
      [/negative/, ['-1', '−1', '- 1', '(5)', '-1 XLM']],
      [/exponent/, ['1e3', '1.5E-3']],
      [/abbreviation/, ['5k', '1.2 M']],
      [
        /separators/,
        ['1.2.3', '1,23,4', '1.234.50', '1,2.5', '1 2', '1..5', '1,234 567', '0,123,456', '1.5 0'],
      ],
      [/not a number/, ['abc', '.', 'NaN', 'Infinity', '0x10', '10²', '½', '1+1', '++1']],
      [/in XLM, not USDC/, ['12 USDC', 'USDC 12']],
      [/in XLM, not \$/, ['$12', '12$']],
      [/Enter an amount/, ['', '  ']],
      [/too large/, ['9'.repeat(40)]],
      [/at most 100 characters/, ['1'.repeat(1_000_000)]],
    ] as const;
    for (const [cause, spellings] of cases) {
      for (const typed of spellings) {
        expect(parseAmount(typed, XLM, { locale }), typed.slice(0, 40)).toEqual({
          ok: false,
          error: expect.stringMatching(cause),
        });
      }
    }
  });

  test('reads back what was formatted, or asks and offers it', async () => {
    const amounts = fc.oneof(fc.bigInt(1n, 2n ** 127n - 1n), fc.bigInt(1n, 999_999n));
    await fc.assert(
      fc.property(
        amounts,
        fc.integer({ min: 0, max: 18 }),
        fc.boolean(),
        fc.boolean(),
        (units, decimals, grouping, isRound) => {
          const value = isRound && units < 1_000_000n ? units * 10n ** BigInt(decimals) : units;
          const parse = (text) => parseAmount(text, { symbol: 'T', decimals }, { locale });
          const parsed = parse(formatAmount(value, decimals, { locale, grouping }));
          const answered = grouping && parsed.readings ? parse(parsed.readings[0]) : parsed;
          expect(answered).toEqual({ ok: true, value });
        },
      ),
      { seed: 1, numRuns: 400 },
    );
  });
});

test.each([
  ['1.500', 'en-US'],
  ['1,500', 'de-DE'],
])('%s in %s uses the reader’s own decimal mark', (typed, locale) => {
  expect(parseAmount(typed, XLM, { locale })).toEqual({ ok: true, value: 15_000_000n });
});

test.each([
  ['1,500', 'en-US', ['1500', '1.5']],
  ['1.500', 'de-DE', ['1500', '1,5']],
  ['123.456 XLM', 'fr-FR', ['123456', '123,456']],
])('%s in %s is asked about, and either answer is final', (typed, locale, readings) => {
  expect(parseAmount(typed, XLM, { locale })).toMatchObject({ ok: false, readings });
  const [large, small] = readings.map((reading) => parseAmount(reading, XLM, { locale }));
  expect(large.value).toBe(small.value * 1000n);
});

test('limits are named in the token', () => {
  const rules = { min: 10_000_000n, max: 50_000_000n, locale: 'en-US' };
  expect(parseAmount('0.9999999', XLM, rules).error).toBe('The minimum is 1 XLM.');
  expect(parseAmount('5.0000001', XLM, rules).error).toBe('The maximum is 5 XLM.');
  expect(parseAmount('5', XLM, rules).value).toBe(50_000_000n);
  expect(parseAmount('0', XLM, { min: 0n }).value).toBe(0n);
});

test('no text makes it throw or give a value below the minimum', async () => {
  const nearlyNumbers = fc.string({ unit: fc.constantFrom(...'0123456789.,  +-eXLM٣'.split('')) });
  await fc.assert(
    fc.property(fc.oneof(nearlyNumbers, fc.string({ unit: 'binary' })), (typed) => {
      const parsed = parseAmount(typed, XLM);
      return parsed.ok ? parsed.value > 0n : parsed.error.length > 0;
    }),
    { seed: 2, numRuns: 2000 },
  );
});
