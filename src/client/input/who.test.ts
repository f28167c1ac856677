import { expect, test } from 'vitest';
import { NOBODY } from '../calls/read.ts';
import { parseWho } from './who.ts';

test.for([
  'night_shift',
  ' @Night_Shift ',
  'https://example.org/creators/night_shift',
  'https://example.org/app/creators/Night_Shift/manage',
  'example.org/u/@night_shift?from=chat',
  'https://example.org/u/%40night_shift#keys',
])('%j is the handle', (text) => {
  expect(parseWho(text)).toEqual({ ok: true, value: 'night_shift' });
});

test.for([
  NOBODY,
  NOBODY.toLowerCase(),
  `https://example.org/u/${NOBODY}`,
  `https://example.org/explorer/public/account/${NOBODY}?filter=payments`,
  `web+stellar:pay?destination=${NOBODY}&amount=5`,
])('%j is the address', (text) => {
  expect(parseWho(text)).toEqual({ ok: true, value: NOBODY });
});

test('the longest handle that begins like an address is still a handle', () => {
  const handle = NOBODY.slice(0, 32).toLowerCase();
  expect(parseWho(handle)).toEqual({ ok: true, value: handle });
});

test('a refusal names the cause', () => {
  expect(parseWho(NOBODY.slice(0, -1))).toMatchObject({ error: expect.stringContaining('has 55') });
  expect(parseWho('night shift')).toMatchObject({ error: expect.stringContaining('a space') });
  expect(parseWho('x'.repeat(501))).toMatchObject({ error: expect.stringContaining('too long') });
});
