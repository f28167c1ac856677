import { existsSync, globSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { readSource } from '../rust/manifest.ts';

export const workspaceFolder = path.resolve(import.meta.dirname, '../../contracts');

export interface Crate {
  name: string;
  /** Relative to the workspace, with forward slashes. */
  folder: string;
}

export const commonCrate: Crate = { name: 'common', folder: 'common' };

export const readWorkspaceFile = (file: string): string =>
  readSource(path.join(workspaceFolder, file));

const withForwardSlashes = (file: string): string => file.split(path.sep).join('/');

export function listContracts(): Crate[] {
  return globSync(['*/Cargo.toml', 'testnet/*/Cargo.toml'], { cwd: workspaceFolder })
    .map((file) => withForwardSlashes(path.dirname(file)))
    .filter((folder) => folder !== commonCrate.folder)
    .toSorted()
    .map((folder) => ({ name: path.basename(folder), folder }));
}

/** The crates with these names, or all of them when none is named. */
export function selectCrates(crates: Crate[], names: string[]): Crate[] {
  if (names.length === 0) return crates;
  return names.map((name) => {
    const crate = crates.find((known) => known.name === name || known.folder === name);
    if (crate) return crate;
    const choices = crates.map((known) => known.name).join(', ');
    throw new Error(`There is no contract named "${name}". Choose from: ${choices}.`);
  });
}

/** Every file that the compiler reads from a crate, relative to the workspace. */
export function sourceFiles({ folder }: Crate): string[] {
  const sources = path.join(workspaceFolder, folder, 'src');
  const files = existsSync(sources)
    ? readdirSync(sources, { recursive: true, encoding: 'utf8' })
    : [];
  const rustFiles = files.filter((file) => file.endsWith('.rs')).map(withForwardSlashes);
  return [`${folder}/Cargo.toml`, ...rustFiles.toSorted().map((file) => `${folder}/src/${file}`)];
}
