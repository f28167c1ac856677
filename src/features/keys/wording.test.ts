import { expect, test } from 'vitest';
import { describeChange } from './wording.ts';

test('a change has a sign as well as a colour, and a small one is not called none', () => {
  expect(describeChange(700n, 1000n)).toEqual({ text: '+42.9%', tone: 'positive' });
  expect(describeChange(1000n, 750n)).toEqual({ text: '-25%', tone: 'danger' });
  expect(describeChange(100n, 1234n).text).toBe('+1,134%');
  expect(describeChange(1_000_000n, 1_000_001n).text).toBe('+<0.1%');
  expect(describeChange(5n, 5n)).toEqual({ text: '0%', tone: 'neutral' });
});
