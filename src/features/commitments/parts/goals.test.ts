import { expect, test } from 'vitest';
import { findGoal } from './goals.ts';

const goals = ['Bike', 'A new bike', 'Trip to Café Zürich 🚲'].map((goal) => ({ goal }));

test.each([
  ['cafe zurich', 'Trip to Café Zürich 🚲'],
  [' bike ', 'Bike'],
  ['new bike', 'A new bike'],
  ['caf', undefined],
  ['@bike', undefined],
  ['', undefined],
])('looking up %j finds %j', (typed, goal) => {
  expect(findGoal(goals, typed)?.goal).toBe(goal);
});
