import { expect, test } from 'vitest';
import { splitLinks } from './split-links.ts';

test.each([
  ['See https://example.com/a?b=1.', ['https://example.com/a?b=1']],
  ['(https://example.com/a), then\nipfs://bafy!', ['https://example.com/a', 'ipfs://bafy']],
  ['<a href="https://example.com">here</a>', ['https://example.com']],
  ['http://example.com javascript:alert(1) xhttps://example.com https://', []],
])('the addresses in %j, with no character lost', (text, addresses) => {
  const pieces = splitLinks(text);
  expect(pieces.filter((_, place) => place % 2 === 1)).toEqual(addresses);
  expect(pieces.join('')).toBe(text);
});
