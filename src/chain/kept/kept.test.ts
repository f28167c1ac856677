import * as v from 'valibot';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { keptBigint, type KeptFormat, MAX_KEPT_CHARACTERS, openKept } from './kept.ts';

const here = { contracts: { access: 'CHERE' } };
const there = { contracts: { access: 'CTHERE' } };
const stored = new Map<string, string>();
let window: EventTarget;

function sums(name: string, scope: KeptFormat<unknown>['scope']): KeptFormat<bigint[]> {
  return {
    name,
    version: 1,
    scope,
    schema: v.pipe(v.array(keptBigint), v.maxLength(3)),
    empty: [],
  };
}

beforeEach(() => {
  stored.clear();
  window = new EventTarget();
  vi.stubGlobal('addEventListener', window.addEventListener.bind(window));
  vi.stubGlobal('removeEventListener', window.removeEventListener.bind(window));
  vi.stubGlobal('localStorage', {
    getItem: (key: string) => stored.get(key) ?? null,
    setItem: (key: string, json: string) => stored.set(key, json),
    removeItem: (key: string) => stored.delete(key),
  });
});
afterEach(() => vi.unstubAllGlobals());

test('a value is stored under a versioned key, with every digit, and removed once empty', () => {
  const kept = openKept(sums('digits', 'account'), here, 'GADA');
  expect(kept.update(() => [2n ** 127n - 1n])).toBe('saved');
  expect([...stored]).toEqual([
    ['conviction.digits.v1:CHERE:GADA', '["170141183460469231731687303715884105727"]'],
  ]);
  expect(kept.get()).toEqual([2n ** 127n - 1n]);
  expect(kept.get()).toBe(kept.get());
  kept.update(() => []);
  expect(stored.size).toBe(0);
});

test.each([
  ['browser', [1n], [1n]],
  ['deployment', [1n], []],
  ['account', [], []],
] as const)('the scope %s decides who else sees a value', (scope, otherAccount, otherSite) => {
  const format = sums('scoped', scope);
  openKept(format, here, 'GADA').update(() => [1n]);
  expect(openKept(format, here, 'GBEN').get()).toEqual(otherAccount);
  expect(openKept(format, there, 'GADA').get()).toEqual(otherSite);
});

test.each(['', '{', 'null', '[1]', '["1.5"]', '["1","2","3","4"]'])('%j reads as empty', (json) => {
  stored.set('conviction.damaged.v1', json);
  expect(openKept(sums('damaged', 'browser'), here).get()).toEqual([]);
});

test('a value that could not be read back is refused, and the earlier one stays', () => {
  const kept = openKept(sums('bounded', 'browser'), here);
  kept.update(() => [1n]);
  expect(kept.update(() => [1n, 2n, 3n, 4n])).toBe('refused');
  expect(kept.get()).toEqual([1n]);
  const text = { ...sums('text', 'browser'), schema: v.string(), empty: '' };
  expect(openKept(text, here).update(() => 'x'.repeat(MAX_KEPT_CHARACTERS))).toBe('refused');
});

test("another tab's write is announced, and is built upon", () => {
  const kept = openKept(sums('tabs', 'browser'), here);
  const seen: bigint[][] = [];
  const stop = kept.subscribe(() => seen.push(kept.get()));
  stored.set('conviction.tabs.v1', '["1"]');
  window.dispatchEvent(new Event('storage'));
  stored.set('conviction.tabs.v1', '["1","2"]');
  kept.update((current) => [...current, 3n]);
  stop();
  window.dispatchEvent(new Event('storage'));
  expect(seen).toEqual([[1n], [1n, 2n, 3n]]);
});

test('without storage, a value lasts as long as the page', () => {
  vi.stubGlobal('localStorage', undefined);
  const format = sums('blocked', 'browser');
  expect(openKept(format, here).update((current) => [...current, 1n])).toBe('in memory');
  expect(openKept(format, here).get()).toEqual([1n]);
});
