import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import {
  commonCrate,
  readWorkspaceFile,
  sourceFiles,
  workspaceFolder,
  type Crate,
} from './crates.ts';
import { dependencyClosure, parseLockFile } from './lock-file.ts';

/** One Wasm file. A rehearsal is the contract built as its own next version, for upgrade tests. */
export interface Artifact {
  crate: Crate;
  isRehearsal: boolean;
}

export interface Manifest {
  sourceHash: string;
  wasmHash: string;
  compiler: string;
}

export const sha256 = (data: string | Uint8Array): string =>
  createHash('sha256').update(data).digest('hex');

export const artifactName = ({ crate, isRehearsal }: Artifact): string =>
  isRehearsal ? `rehearsal/${crate.name}` : crate.name;

const artifactFile = (artifact: Artifact, extension: 'wasm' | 'json'): string =>
  path.join(workspaceFolder, 'wasm', `${artifactName(artifact)}.${extension}`);

/** A crate's release, and its rehearsal if one is kept. */
export function artifactsOf(crate: Crate, addRehearsal = false): Artifact[] {
  const release = { crate, isRehearsal: false };
  const rehearsal = { crate, isRehearsal: true };
  const hasRehearsal = addRehearsal || existsSync(artifactFile(rehearsal, 'wasm'));
  return hasRehearsal ? [release, rehearsal] : [release];
}

/** Covers what goes into this contract's Wasm and no more: a change to another leaves it alone. */
export function hashSource(crate: Crate): string {
  const files = [commonCrate, crate].flatMap(sourceFiles);
  const cargoFiles = files.filter((file) => file.endsWith('Cargo.toml')).map(readWorkspaceFile);
  const keys = [...cargoFiles.join('\n').matchAll(/^([\w-]+)(?:\.workspace)? = /gm)];
  const dependencies = dependencyClosure(
    parseLockFile(readWorkspaceFile('Cargo.lock')),
    keys.map(([, name = '']) => name),
  );
  const settings = readWorkspaceFile('Cargo.toml')
    .split(/^(?=\[)/m)
    .filter((table) => /^\[(profile\.release|workspace\.package)/.test(table))
    .map((table) => table.trim());
  const sources = files.map((file) => [file, readWorkspaceFile(file)]);
  return sha256(JSON.stringify({ settings, dependencies, sources }));
}

export function readArtifact(artifact: Artifact): { wasm: Uint8Array; manifest: Manifest } {
  return {
    wasm: readFileSync(artifactFile(artifact, 'wasm')),
    manifest: JSON.parse(readFileSync(artifactFile(artifact, 'json'), 'utf8')) as Manifest,
  };
}

export function writeArtifact(artifact: Artifact, wasm: Uint8Array, manifest: Manifest): void {
  mkdirSync(path.dirname(artifactFile(artifact, 'wasm')), { recursive: true });
  writeFileSync(artifactFile(artifact, 'wasm'), wasm);
  writeFileSync(artifactFile(artifact, 'json'), `${JSON.stringify(manifest, null, 2)}\n`);
}
