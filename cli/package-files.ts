import { createHash } from 'node:crypto';
import { existsSync, globSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';

function findRoot(folder: string): string {
  return existsSync(path.join(folder, 'cli/bin.mjs')) ? folder : findRoot(path.dirname(folder));
}

/** Searched for, since this file runs at another depth in a checkout than when installed. */
export const packageRoot = findRoot(import.meta.dirname);

/** A built contract, such as `keys`. */
export function readWasm(name: string): Uint8Array {
  return readFileSync(path.join(packageRoot, 'contracts/wasm', `${name}.wasm`));
}

/** Of the names and contents of the files that match these patterns. */
export function hashPackageFiles(patterns: string[]): string {
  const hash = createHash('sha256');
  for (const name of globSync(patterns, { cwd: packageRoot }).toSorted()) {
    const file = path.join(packageRoot, name);
    if (statSync(file).isFile()) hash.update(name).update(readFileSync(file));
  }
  return hash.digest('hex');
}

export function packageVersion(): string {
  const text = readFileSync(path.join(packageRoot, 'package.json'), 'utf8');
  return (JSON.parse(text) as { version: string }).version;
}
