// Cargo runs on a copy of the sources at one fixed path, so every checkout shares the compiled
// dependencies and gets the same bytes. Cargo judges freshness by file times, which mean nothing
// across checkouts; here a file gets a new time exactly when its content changes.
import { existsSync, globSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { cacheFolder } from '#cli/cache-folder.ts';
import { commonCrate, readWorkspaceFile, sourceFiles, type Crate } from './crates.ts';
import { packageId, parseLockFile } from './lock-file.ts';

export const stageFolder = cacheFolder('contracts');
export const targetFolder = path.join(stageFolder, 'target');

const LONGEST_WAIT_MS = 60 * 60 * 1000;

/** Waits for other builds. SQLite lends a portable lock that ends with the process holding it. */
export function lockStage(): Disposable {
  mkdirSync(stageFolder, { recursive: true });
  const lock = new DatabaseSync(path.join(stageFolder, 'lock'), { timeout: LONGEST_WAIT_MS });
  lock.exec('BEGIN EXCLUSIVE');
  return lock;
}

function writeIfChanged(file: string, text: string): void {
  const staged = path.join(stageFolder, file);
  if (existsSync(staged) && readFileSync(staged, 'utf8') === text) return;
  mkdirSync(path.dirname(staged), { recursive: true });
  writeFileSync(staged, text);
}

function mirror(crate: Crate): void {
  const files = sourceFiles(crate);
  for (const file of files) writeIfChanged(file, readWorkspaceFile(file));
  const wanted = new Set(files.map((file) => path.normalize(file)));
  for (const staged of globSync(`${crate.folder}/src/**/*.rs`, { cwd: stageFolder })) {
    if (!wanted.has(staged)) rmSync(path.join(stageFolder, staged));
  }
}

/** Makes the stage a workspace of this crate and `common` alone, so no other can affect it. */
export function stage(crate: Crate): void {
  const members = `members = ${JSON.stringify([crate.folder])}`;
  writeIfChanged('Cargo.toml', readWorkspaceFile('Cargo.toml').replace(/^members = .*$/m, members));
  writeIfChanged('Cargo.lock', readWorkspaceFile('Cargo.lock'));
  mirror(commonCrate);
  mirror(crate);
}

/** Stands in for `--locked`, which would refuse the lock entries of the crates left out. */
export function requireLockedDependencies(): void {
  const locked = new Set(parseLockFile(readWorkspaceFile('Cargo.lock')).map(packageId));
  const used = parseLockFile(readFileSync(path.join(stageFolder, 'Cargo.lock'), 'utf8'));
  const unlocked = used.map(packageId).filter((id) => !locked.has(id));
  if (unlocked.length === 0) return;
  throw new Error(
    `Cargo.lock lacks ${unlocked.join(', ')}. Run "cargo update --workspace" in contracts/.`,
  );
}
