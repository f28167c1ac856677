// soroban-sdk describes every type it knows of in the Wasm's interface, and leaves a marker in the
// data section for each one that survives dead-code elimination. The build must drop the others.
import { createHash } from 'node:crypto';
import { decodeStream, ScSpecEntry } from '@stellar/stellar-sdk/xdr';

const HEADER_BYTES = 8;
const CUSTOM_SECTION = 0;
const DATA_SECTION = 11;
const specName = Buffer.from('\x0econtractspecv0');

interface Section {
  id: number;
  body: Buffer;
}

function readSections(wasm: Uint8Array): Section[] {
  const bytes = Buffer.from(wasm);
  const sections: Section[] = [];
  let offset = HEADER_BYTES;
  while (offset < bytes.length) {
    const id = bytes.readUint8(offset++);
    let size = 0;
    for (let shift = 0, byte = 0x80; byte >= 0x80; shift += 7) {
      byte = bytes.readUint8(offset++);
      size |= (byte & 0x7f) << shift;
    }
    sections.push({ id, body: bytes.subarray(offset, offset + size) });
    offset += size;
  }
  return sections;
}

const leb128 = (value: number): number[] =>
  value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...leb128(value >>> 7)];

const isSpec = ({ id, body }: Section): boolean =>
  id === CUSTOM_SECTION && body.subarray(0, specName.length).equals(specName);

function specEntries(sections: Section[]): ScSpecEntry[] {
  return sections
    .filter(isSpec)
    .flatMap(({ body }) => decodeStream(ScSpecEntry, body.subarray(specName.length)));
}

function markerOf(entry: ScSpecEntry): Buffer {
  const digest = createHash('sha256').update(entry.toXdr()).digest();
  return Buffer.concat([Buffer.from('SpEcV1'), digest.subarray(0, 8)]);
}

/** The contract's interface, in a form that does not depend on the compiler's ordering. */
export function interfaceOf(wasm: Uint8Array): string[] {
  return specEntries(readSections(wasm))
    .map((entry) => entry.toXdr('base64'))
    .toSorted();
}

export function shakeSpec(wasm: Uint8Array): Uint8Array {
  const sections = readSections(wasm);
  const data = sections.find(({ id }) => id === DATA_SECTION)?.body;
  const used = specEntries(sections).filter(
    (entry) => entry.type === 'scSpecEntryFunctionV0' || data?.includes(markerOf(entry)),
  );
  const distinct = new Set(used.map((entry) => entry.toXdr('hex')));
  const spec = Buffer.concat([specName, Buffer.from([...distinct].join(''), 'hex')]);
  const kept = [
    ...sections.filter((section) => !isSpec(section)),
    { id: CUSTOM_SECTION, body: spec },
  ];
  return Buffer.concat([
    wasm.subarray(0, HEADER_BYTES),
    ...kept.flatMap(({ id, body }) => [Buffer.from([id, ...leb128(body.length)]), body]),
  ]);
}
