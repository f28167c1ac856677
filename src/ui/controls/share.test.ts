import { afterEach, expect, test, vi } from 'vitest';
import { share } from './share.ts';

const link = { url: 'https://example.org/app/markets/3', title: 'Will it rain?' };
const failing = (name: string) => () => Promise.reject(new DOMException('', name));
afterEach(() => vi.unstubAllGlobals());

test.each([
  ['a share sheet', { share: () => Promise.resolve() }, 'offered', []],
  ['a share sheet that the user closes', { share: failing('AbortError') }, 'offered', []],
  ['a share sheet that is forbidden', { share: failing('NotAllowedError') }, 'copied', [link.url]],
  ['no share sheet', {}, 'copied', [link.url]],
  ['no clipboard either', { clipboard: undefined }, 'refused', []],
])('with %s', async (_, device, outcome, expected) => {
  const copied: string[] = [];
  const clipboard = { writeText: (text: string) => Promise.resolve(copied.push(text)) };
  vi.stubGlobal('navigator', { clipboard, ...device });
  expect(await share(link)).toBe(outcome);
  expect(copied).toEqual(expected);
});
