import { ScMetaEntry, ScMetaV0 } from '@stellar/stellar-sdk/xdr';
import { readWasm } from '#cli/package-files.ts';
import { statedVersion } from '#client/access/wasm.ts';

const versionEntry = (version: number): Uint8Array =>
  ScMetaEntry.scMetaV0(new ScMetaV0({ key: 'version', val: String(version) })).toXdr();

/** Today's code under another hash, its metadata stating the next version. It behaves the same. */
export function laterRelease(name: string): Uint8Array {
  const wasm = Buffer.from(readWasm(name));
  const version = statedVersion(wasm);
  wasm.set(versionEntry(version + 1), wasm.indexOf(versionEntry(version)));
  return wasm;
}
