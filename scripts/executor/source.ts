import { globSync } from 'node:fs';
import path from 'node:path';
import { readSource, sha256 } from '../rust/manifest.ts';

const sandboxFolder = path.resolve(import.meta.dirname, '../../sandbox');
const crateFolder = path.join(sandboxFolder, 'host');
export const builtFolder = path.join(sandboxFolder, 'executor/wasm');

/** Every file that goes into the executor: its path in the crate, and its text. */
export function readSources(): [file: string, text: string][] {
  return globSync(['Cargo.{toml,lock}', '{src,no-entropy}/**/*.{rs,toml}'], { cwd: crateFolder })
    .map((file) => file.split(path.sep).join('/'))
    .toSorted()
    .map((file) => [file, readSource(path.join(crateFolder, file))]);
}

export const hashSource = (): string => sha256(JSON.stringify(readSources()));
