import { expect, test } from 'vitest';
import { parseHandle } from './handle.ts';

test.each(['@Night_Shift ', 'night_shift', '\tNIGHT_SHIFT\n', '\u200e@night_shift'])(
  '%j is night_shift',
  (typed) => {
    expect(parseHandle(typed)).toEqual({ ok: true, value: 'night_shift' });
  },
);

test.each([
  ['@', /Enter a handle/],
  ['ab', /at least 3/],
  ['a'.repeat(33), /at most 32/],
  ['night shift', /a space/],
  ['night-shift', /“-”/],
  ['nıght', /“ı”/],
  ['owl🦉', /“🦉”/],
])('%j is refused by name', (typed, cause) => {
  expect(parseHandle(typed).error).toMatch(cause);
});
