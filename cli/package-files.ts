import { existsSync, readFileSync } from 'node:fs';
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

export function packageVersion(): string {
  const text = readFileSync(path.join(packageRoot, 'package.json'), 'utf8');
  return (JSON.parse(text) as { version: string }).version;
}
