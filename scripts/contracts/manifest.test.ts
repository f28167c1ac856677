import { describe, expect, test } from 'vitest';
import { findMachinePath, sha256 } from '../rust/manifest.ts';
import { listContracts } from './crates.ts';
import { artifactName, artifactsOf, hashSource, readArtifact } from './manifest.ts';

const artifacts = listContracts().flatMap((crate) => artifactsOf(crate));

describe.each(artifacts.map((artifact) => [artifactName(artifact), artifact]))(
  '%s.wasm',
  (_, artifact) => {
    test('was built from the source as it is now', () => {
      const { wasm, manifest } = readArtifact(artifact);
      const advice = `Run: npm run build:contracts -- ${artifact.crate.name}`;
      expect(manifest.sourceHash, advice).toBe(hashSource(artifact.crate));
      expect(manifest.wasmHash, advice).toBe(sha256(wasm));
    });

    test('says nothing of the machine that built it', () => {
      expect(findMachinePath(readArtifact(artifact).wasm)).toBeUndefined();
    });
  },
);
