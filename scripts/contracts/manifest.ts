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

const artifactPath = ({ name }: Crate): string => path.join(workspaceFolder, 'wasm', name);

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

export const readArtifact = (crate: Crate): Build => readBuild(artifactPath(crate));

export function writeArtifact(crate: Crate, build: Build): void {
  writeBuild(artifactPath(crate), build);
}
