import { decodeStream, ScSpecEntry } from '@stellar/stellar-sdk/xdr';

export const SPEC_NAME = 'contractspecv0';

/** The interface that a contract's Wasm carries in its `contractspecv0` section. */
export function readSpec(wasm: Uint8Array): ScSpecEntry[] {
  const module = new WebAssembly.Module(new Uint8Array(wasm));
  return WebAssembly.Module.customSections(module, SPEC_NAME).flatMap((section) =>
    decodeStream(ScSpecEntry, new Uint8Array(section)),
  ) as ScSpecEntry[];
}
