// Read from the bytes, because the site's security policy forbids compiling WebAssembly.
import { ClientError } from '../errors/errors.ts';

const header = [0x00, 0x61, 0x73, 0x6d, 0x01, 0x00, 0x00, 0x00];
const EXPORT_SECTION = 7;
const FUNCTION = 0;

/** The functions that a contract's Wasm offers to callers. */
export function exportedFunctions(wasm: Uint8Array): string[] {
  const notWasm = new ClientError('This is not a WebAssembly file.');
  if (header.some((byte, index) => wasm[index] !== byte)) throw notWasm;
  let offset = header.length;

  function readNumber(): number {
    const byte = wasm[offset++];
    if (byte === undefined) throw notWasm;
    return byte < 0x80 ? byte : byte - 0x80 + 0x80 * readNumber();
  }

  function readBytes(): Uint8Array {
    const length = readNumber();
    return wasm.subarray(offset, (offset += length));
  }

  while (readNumber() !== EXPORT_SECTION) readBytes();
  readNumber(); // The section's size.
  const names: string[] = [];
  for (let left = readNumber(); left > 0; left--) {
    const name = new TextDecoder().decode(readBytes());
    if (readNumber() === FUNCTION && !name.startsWith('_')) names.push(name);
    readNumber(); // The export's index.
  }
  return names;
}
