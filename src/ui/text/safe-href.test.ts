import { expect, test } from 'vitest';
import { safeHref } from './safe-href.ts';

test.each(['https://example.org/rules?x=1', 'ipfs://bafybeigdyrzt/rules.json'])(
  '%s is a link',
  (url) => {
    expect(safeHref(url)).toBe(url);
  },
);

test.each([
  'javascript:alert(1)',
  ' JaVa\tScript:alert(1)',
  'data:text/html,hi',
  'http://example.org',
  '//example.org',
  'example.org',
  'https://bank.example@other.example',
  '',
])('%j stays text', (text) => {
  expect(safeHref(text)).toBeUndefined();
});

test('a look-alike host shows as what it is', () => {
  expect(safeHref('https://ехample.org')).toMatch(/^https:\/\/xn--/);
});
