import { readFileSync } from 'node:fs';
import path from 'node:path';
import { Stage } from '../rust/stage.ts';
import { commonCrate, readWorkspaceFile, sourceFiles, type Crate } from './crates.ts';
import { packageId, parseLockFile } from './lock-file.ts';

export const stage = new Stage('contracts');

/** Makes the stage a workspace of this crate and `common` alone, so no other can affect it. */
export function stageCrate(crate: Crate): void {
  const members = `members = ${JSON.stringify([crate.folder])}`;
  stage.write('Cargo.toml', readWorkspaceFile('Cargo.toml').replace(/^members = .*$/m, members));
  stage.write('Cargo.lock', readWorkspaceFile('Cargo.lock'));
  for (const each of [commonCrate, crate]) {
    const files = sourceFiles(each).map((file) => [file, readWorkspaceFile(file)] as const);
    stage.mirror(`${each.folder}/src`, files);
  }
}

/** Stands in for `--locked`, which would refuse the lock entries of the crates left out. */
export function requireLockedDependencies(): void {
  const locked = new Set(parseLockFile(readWorkspaceFile('Cargo.lock')).map(packageId));
  const used = parseLockFile(readFileSync(path.join(stage.folder, 'Cargo.lock'), 'utf8'));
  const unlocked = used.map(packageId).filter((id) => !locked.has(id));
  if (unlocked.length === 0) return;
  throw new Error(
    `Cargo.lock lacks ${unlocked.join(', ')}. Run "cargo update --workspace" in contracts/.`,
  );
}
