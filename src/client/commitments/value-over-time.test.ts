import { expect, test } from 'vitest';
import { valueOverTime } from './value-over-time.ts';

const active = { created_at: 100n, amount: 1000n, released: 0n, current_value: 1030n };
const move = (id, name, time, value) => ({ id, name, time, data: { value } });
const newestFirst = [
  move('4', 'DeallocateEvent', 400, 60n),
  move('3', 'AllocateEvent', 200, 1020n),
  move('2', 'DeallocateEvent', 200, 1010n),
  move('1', 'AllocateEvent', 150, 1000n),
];
const line = (...args) => valueOverTime(...args).map(({ time, value }) => [time, value]);

test('without history the line runs from the principal to the live value', () => {
  expect(line(active, [], 500)).toEqual([
    [100, 1000n],
    [500, 1030n],
  ]);
});

test('a clock that trails the latest move never turns the line back', () => {
  expect(line(active, [], 60)).toEqual([
    [100, 1000n],
    [101, 1030n],
  ]);
  expect(line(active, newestFirst.slice(1), 180)).toEqual([
    [100, 1000n],
    [150, 1000n],
    [200, 1030n],
  ]);
});

test('a closed commitment ends at its closing, with what was collected since counted in', () => {
  const closed = { ...active, closed_at: 300n, released: 1040n, current_value: 0n };
  expect(line(closed, newestFirst, 500)).toEqual([
    [100, 1000n],
    [150, 1000n],
    [200, 1020n],
    [300, 1040n],
  ]);
});

test('attested values join the line, and later allocations at cost do not', () => {
  const attested = [170, 450].map((time) => ({ time, values: [BigInt(1000 + time)] }));
  expect(line(active, newestFirst.slice(1), 500, attested)).toEqual([
    [100, 1000n],
    [150, 1000n],
    [170, 1170n],
    [200, 1010n],
    [450, 1450n],
    [500, 1030n],
  ]);
});
