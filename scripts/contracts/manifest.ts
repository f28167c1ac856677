import { existsSync } from 'node:fs';
import path from 'node:path';
import { readBuild, sha256, writeBuild, type Build } from '../rust/manifest.ts';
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

export const artifactName = ({ crate, isRehearsal }: Artifact): string =>
  isRehearsal ? `rehearsal/${crate.name}` : crate.name;

const artifactPath = (artifact: Artifact): string =>
  path.join(workspaceFolder, 'wasm', artifactName(artifact));

/** A crate's release, and its rehearsal if one is kept. */
export function artifactsOf(crate: Crate, addRehearsal = false): Artifact[] {
  const release = { crate, isRehearsal: false };
  const rehearsal = { crate, isRehearsal: true };
  const hasRehearsal = addRehearsal || existsSync(`${artifactPath(rehearsal)}.wasm`);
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

export const readArtifact = (artifact: Artifact): Build => readBuild(artifactPath(artifact));

export function writeArtifact(artifact: Artifact, build: Build): void {
  writeBuild(artifactPath(artifact), build);
}
