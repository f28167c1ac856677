import { expect, test } from 'vitest';
import { readWasm } from '#cli/package-files.ts';
import { laterRelease } from '#testing/later-release.ts';
import { release1 } from '#testing/releases/release.ts';
import { exportedFunctions, statedVersion, WASM_HEADER } from './wasm.ts';

const ofRelease1 = ['access', 'keys', 'markets', 'commitments', 'donations', 'oracle'];

test.each([...ofRelease1, 'receipts'])(
  '%s states its version, and its functions read as the engine reads them',
  (name) => {
    const wasm = readWasm(name);
    const functions = WebAssembly.Module.exports(new WebAssembly.Module(new Uint8Array(wasm)))
      .filter((each) => each.kind === 'function' && !each.name.startsWith('_'))
      .map((each) => each.name);
    expect(exportedFunctions(wasm)).toEqual(functions);
    expect([wasm, laterRelease(name)].map(statedVersion)).toEqual([2, 3]);
  },
);

test.each(ofRelease1)('%s of release 1 states version 1', (name) => {
  expect(statedVersion(release1.wasm(name))).toBe(1);
});

test('an empty module has no functions and states no version', () => {
  const empty = Uint8Array.from(WASM_HEADER);
  expect([exportedFunctions(empty), statedVersion(empty)]).toEqual([[], 0]);
});

test.each([
  ['text', new TextEncoder().encode('{"wasmHash":"00"}')],
  ['a file cut short', readWasm('keys').subarray(0, -1)],
  ['a number with no end', Uint8Array.from([...WASM_HEADER, ...Array(100_000).fill(0xff)])],
])('%s is refused', (_, bytes) => {
  expect(() => exportedFunctions(bytes)).toThrow('This is not a WebAssembly file.');
});
