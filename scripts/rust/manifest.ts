// Built Wasm is committed, each file beside a manifest that says what it was built from.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

export interface Build {
  wasm: Uint8Array;
  manifest: { sourceHash: string; wasmHash: string; compiler: string };
}

export const sha256 = (data: string | Uint8Array): string =>
  createHash('sha256').update(data).digest('hex');

/** The same text on every system, whichever line ends git checked out. */
export const readSource = (file: string): string =>
  readFileSync(file, 'utf8').replaceAll('\r\n', '\n');

/** `name` is the path of both files, without their extensions. */
export function readBuild(name: string): Build {
  return {
    wasm: readFileSync(`${name}.wasm`),
    manifest: JSON.parse(readFileSync(`${name}.json`, 'utf8')) as Build['manifest'],
  };
}

export function writeBuild(name: string, { wasm, manifest }: Build): void {
  mkdirSync(path.dirname(name), { recursive: true });
  writeFileSync(`${name}.wasm`, wasm);
  writeFileSync(`${name}.json`, `${JSON.stringify(manifest, null, 2)}\n`);
}

/**
 * Says how far a new build confirms the committed one, or throws. Another compiler gives other
 * bytes, so then only the source and the interface can be compared.
 */
export function compareBuilds(
  built: Build,
  committed: Build,
  interfaceOf: (wasm: Uint8Array) => string[],
  remedy: string,
): string {
  const outOfDate = (what: string): Error => new Error(`${what}. Run: ${remedy}`);
  if (built.manifest.sourceHash !== committed.manifest.sourceHash) {
    throw outOfDate('The source has changed since the committed Wasm was built');
  }
  if (built.manifest.wasmHash === sha256(committed.wasm)) return 'identical to the committed Wasm';
  if (built.manifest.compiler === committed.manifest.compiler) {
    throw outOfDate('The same compiler gives other bytes than the committed Wasm');
  }
  if (interfaceOf(built.wasm).join() !== interfaceOf(committed.wasm).join()) {
    throw outOfDate('The committed Wasm has another interface');
  }
  return `same interface; the bytes can only be verified with ${committed.manifest.compiler}`;
}

/** The start of a path in the Wasm that tells of the machine that built it. */
export function findMachinePath(wasm: Uint8Array): string | undefined {
  const text = Buffer.from(wasm).toString('latin1');
  return /\/(home|Users|root|tmp|usr)\/|\.cargo|registry\/src/.exec(text)?.[0];
}
