import { expect, test } from 'vitest';
import { formatDuration, formatRelative, formatTime } from './format-time.ts';

test.each([
  [0, '0 seconds', '0s'],
  [61, '1 minute 1 second', '1m 1s'],
  [7200, '2 hours', '2h'],
  [187_259n, '2 days 4 hours', '2d 4h'],
])('%s seconds', (seconds, long, short) => {
  expect([formatDuration(seconds), formatDuration(seconds, 'short')]).toEqual([long, short]);
});

test('relative times keep to the largest unit', () => {
  const now = 1_000_000;
  expect([-11_000, -5, 5, 200_000].map((offset) => formatRelative(now + offset, now))).toEqual([
    '3 hours ago',
    'just now',
    'now',
    'in 2 days',
  ]);
});

test('a minute short of 30 days is 29 for a deadline, and 30 for a wait', () => {
  const at = 30 * 86_400 - 60;
  expect(formatRelative(at, 0)).toBe('in 29 days');
  expect(formatRelative(at, 0, Math.round)).toBe('in 30 days');
});

test('the largest time that a contract can hold does not throw', () => {
  expect(formatTime(2n ** 64n - 1n)).toBe('a time out of range');
});
