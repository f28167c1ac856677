import { expect, test } from 'vitest';
import { formatBps } from '../tokens/amounts.ts';
import { parsePercent } from './percent.ts';

test.each(['en-US', 'de-DE'])('every rate reads back exactly in %s', (locale) => {
  const rates = Array.from({ length: 10_001 }, (_, bps) => bps);
  expect(rates.map((bps) => parsePercent(formatBps(bps, { locale }), { locale }).value)).toEqual(
    rates,
  );
});

test.each([
  ['2.555', /at most 2 decimal places/],
  ['20.01', /maximum is 20%/],
  ['0', /minimum is 0.1%/],
  ['5 XLM', /in %, not XLM/],
])('%s is refused by name', (typed, cause) => {
  expect(parsePercent(typed, { minBps: 10, maxBps: 2000, locale: 'en-US' }).error).toMatch(cause);
});
