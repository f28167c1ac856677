import { describe, expect, test } from 'vitest';
import { findMachinePath, sha256 } from '../rust/manifest.ts';
import { listContracts } from './crates.ts';
import { hashSource, readArtifact } from './manifest.ts';

describe.each(listContracts().map((crate) => [crate.name, crate]))('%s.wasm', (_, crate) => {
  test('was built from the source as it is now', () => {
    const { wasm, manifest } = readArtifact(crate);
    const advice = `Run: npm run build:contracts -- ${crate.name}`;
    expect(manifest.sourceHash, advice).toBe(hashSource(crate));
    expect(manifest.wasmHash, advice).toBe(sha256(wasm));
  });

  test('says nothing of the machine that built it', () => {
    expect(findMachinePath(readArtifact(crate).wasm)).toBeUndefined();
  });
});
