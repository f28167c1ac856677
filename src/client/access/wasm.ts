// Read from the bytes, because the site's security policy forbids compiling WebAssembly.
import { decodeStream, ScMetaEntry } from '@stellar/stellar-sdk/xdr';
import { ClientError } from '../errors/errors.ts';

export const WASM_HEADER = [0x00, 0x61, 0x73, 0x6d, 0x01, 0x00, 0x00, 0x00];
export const CUSTOM_SECTION = 0;
const EXPORT_SECTION = 7;
const FUNCTION = 0;

export interface Section {
  id: number;
  body: Uint8Array;
}

const notWasm = (): ClientError => new ClientError('This is not a WebAssembly file.');

class Reader {
  rest: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.rest = bytes;
  }

  /** LEB128, of up to 32 bits. */
  number(): number {
    const last = this.rest.subarray(0, 5).findIndex((byte) => byte < 0x80);
    if (last < 0) throw notWasm();
    return this.#take(last + 1).reduceRight((sum, byte) => sum * 0x80 + (byte & 0x7f), 0);
  }

  bytes(): Uint8Array {
    return this.#take(this.number());
  }

  name(): string {
    return new TextDecoder().decode(this.bytes());
  }

  #take(length: number): Uint8Array {
    if (length > this.rest.length) throw notWasm();
    const taken = this.rest.subarray(0, length);
    this.rest = this.rest.subarray(length);
    return taken;
  }
}

export function readSections(wasm: Uint8Array): Section[] {
  if (WASM_HEADER.some((byte, index) => wasm[index] !== byte)) throw notWasm();
  const reader = new Reader(wasm.subarray(WASM_HEADER.length));
  const sections: Section[] = [];
  while (reader.rest.length > 0) sections.push({ id: reader.number(), body: reader.bytes() });
  return sections;
}

/** Undefined unless it is a custom section with this name. */
export function customContent({ id, body }: Section, name: string): Uint8Array | undefined {
  const reader = new Reader(body);
  return id === CUSTOM_SECTION && reader.name() === name ? reader.rest : undefined;
}

/** The functions that a contract's Wasm offers to callers. */
export function exportedFunctions(wasm: Uint8Array): string[] {
  const exports = readSections(wasm).find(({ id }) => id === EXPORT_SECTION);
  if (!exports) return [];
  const reader = new Reader(exports.body);
  const names: string[] = [];
  for (let left = reader.number(); left > 0; left--) {
    const name = reader.name();
    if (reader.number() === FUNCTION && !name.startsWith('_')) names.push(name);
    reader.number(); // The export's index.
  }
  return names;
}

/** What its `version()` will answer, from the metadata. Versions start at 1; 0 is none stated. */
export function statedVersion(wasm: Uint8Array): number {
  const stated = readSections(wasm)
    .flatMap((section) => customContent(section, 'contractmetav0') ?? [])
    .flatMap((content) => decodeStream(ScMetaEntry, content))
    .find(({ v0 }) => String(v0.key) === 'version');
  return Number(stated?.v0.val.toString()) || 0;
}
