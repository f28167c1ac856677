import { expect, test } from 'vitest';
import { COMMITMENT_TYPES, SECONDS_PER_DAY as DAY } from '#client/commitments/rules.ts';
import { progressOf, typeName } from './wording.ts';

const month = { created_at: 10n * DAY, expires_at: 40n * DAY, closed_at: undefined };

test.each([
  // A clock that is read in steps can trail the ledger that made it.
  [10n * DAY - 30n, 'Day 1 of 30', undefined],
  [25n * DAY, 'Day 16 of 30', 'Past halfway'],
  [40n * DAY - 1n, 'Day 30 of 30', 'The last day'],
  [40n * DAY, 'Kept for the full 30 days', undefined],
])('at %i it is %j', (now, headline, cheer) => {
  const progress = progressOf(month, now);
  expect([progress.headline, progress.cheer]).toEqual([headline, cheer]);
});

test('one that was left stops where it was', () => {
  expect(progressOf({ ...month, closed_at: 13n * DAY }, 99n * DAY)).toEqual({
    fraction: 0.1,
    headline: 'Left on day 4 of 30',
  });
});

test('no plan that can lose money is called safe', () => {
  expect(COMMITMENT_TYPES.map(typeName)).toEqual(['Cautious', 'Balanced', 'Aggressive']);
});
