import { expect, test } from 'vitest';
import { chainOfHolders } from './holders.ts';

const handOver = (time, previous_owner, owner) => ({
  id: String(time),
  name: 'HandOverEvent',
  time,
  data: { previous_owner, owner },
});
const chain = (owner, events) =>
  chainOfHolders({ owner, created_at: 1n }, 'A', events).map(({ address, since }) => [
    address,
    since,
  ]);

test('the holders come in order, and one may return', () => {
  expect(chain('A', [handOver(3, 'B', 'A'), handOver(2, 'A', 'B')])).toEqual([
    ['A', 1],
    ['B', 2],
    ['A', 3],
  ]);
});

test('a holder whose transfer is missing is shown without a date', () => {
  expect(chain('D', [handOver(3, 'B', 'C')])).toEqual([
    ['A', 1],
    ['B', undefined],
    ['C', 3],
    ['D', undefined],
  ]);
});
