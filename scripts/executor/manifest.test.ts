import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { findMachinePath, readBuild, sha256 } from '../rust/manifest.ts';
import { builtFolder, hashSource, readSources } from './source.ts';

const { wasm, manifest } = readBuild(path.join(builtFolder, 'executor'));

test('the executor was built from the source as it is now', () => {
  const advice = 'Run: npm run build:executor';
  expect(manifest.sourceHash, advice).toBe(hashSource());
  expect(manifest.wasmHash, advice).toBe(sha256(wasm));
});

test('it says nothing of the machine that built it', () => {
  expect(findMachinePath(wasm)).toBeUndefined();
});

test('it can reach nothing but its messages', () => {
  const imports = WebAssembly.Module.imports(new WebAssembly.Module(wasm));
  expect(imports.map(({ name }) => name).toSorted()).toEqual(['read_message', 'write_reply']);
});

test('its licences name the host that is locked', () => {
  const lock = new Map(readSources()).get('Cargo.lock');
  const [, version] = /name = "soroban-env-host"\nversion = "(.+)"/.exec(lock);
  const licenses = readFileSync(path.join(builtFolder, 'LICENSES.txt'), 'utf8');
  expect(licenses).toContain(`soroban-env-host ${version}: Apache-2.0`);
});
