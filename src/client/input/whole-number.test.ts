import { expect, test } from 'vitest';
import { parseWholeNumber } from './whole-number.ts';

const days = { max: 1095, unit: 'days', locale: 'en-US' };

test.each(['1095', '1,095', '1 095 days', '1095.0'])('%s is 1095', (typed) => {
  expect(parseWholeNumber(typed, days)).toEqual({ ok: true, value: 1095 });
});

test.each([
  ['1.5', /whole number/],
  ['1.095', /whole number/],
  ['0', /minimum is 1/],
  ['1096', /maximum is 1,095/],
  ['3 weeks', /in days, not weeks/],
])('%s is refused by name', (typed, cause) => {
  expect(parseWholeNumber(typed, days).error).toMatch(cause);
});
