import { expect, test } from 'vitest';
import { searchable, searchWords } from './search.ts';

test.each([
  ['“Rye”', ['rye']],
  ['"Country white"', ['country', 'white']],
  ['regatta, Herons?', ['regatta', 'herons']],
  ['night-shift', ['night', 'shift']],
  ['#Café', ['cafe']],
  ['$149,000 18:30', ['$149000', '18:30']],
  ['2026-12-24', ['2026-12-24']],
  ['GBFN…NZEL', ['gbfn...nzel']],
  ['?', ['?']],
  ['', []],
])('a search for %j looks for %j', (typed, words) => {
  expect(searchWords(typed)).toEqual(words);
});

test.each(['149000', '149,000', '$149,0', '1,49,000'])(
  '%j finds a price that is written with commas',
  (typed) => {
    expect(searchable('BTC at or above $149,000?')).toContain(searchWords(typed)[0]);
  },
);
