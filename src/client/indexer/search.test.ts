import { expect, test } from 'vitest';
import { searchWords } from './search.ts';

test.each([
  ['“Rye”', ['rye']],
  ['"Country white"', ['country', 'white']],
  ['regatta, Herons?', ['regatta', 'herons']],
  ['night-shift', ['night', 'shift']],
  ['#Café', ['cafe']],
  ['$149,000 18:30', ['$149,000', '18:30']],
  ['2026-12-24', ['2026-12-24']],
  ['GBFN…NZEL', ['gbfn...nzel']],
  ['?', ['?']],
  ['', []],
])('a search for %j looks for %j', (typed, words) => {
  expect(searchWords(typed)).toEqual(words);
});
