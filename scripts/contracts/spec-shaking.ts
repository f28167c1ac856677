// soroban-sdk describes every type it knows of in the Wasm's interface, and leaves a marker in the
// data section for each one that survives dead-code elimination. The build must drop the others.
import { createHash } from 'node:crypto';
import type { ScSpecEntry } from '@stellar/stellar-sdk/xdr';
import { CUSTOM_SECTION, customContent, readSections, WASM_HEADER } from '#client/access/wasm.ts';
import { readSpec, SPEC_NAME } from '../bindings/read-spec.ts';

const DATA_SECTION = 11;

const leb128 = (value: number): number[] =>
  value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...leb128(value >>> 7)];

function markerOf(entry: ScSpecEntry): Buffer {
  const digest = createHash('sha256').update(entry.toXdr()).digest();
  return Buffer.concat([Buffer.from('SpEcV1'), digest.subarray(0, 8)]);
}

/** The contract's interface, in a form that does not depend on the compiler's ordering. */
export function interfaceOf(wasm: Uint8Array): string[] {
  return readSpec(wasm)
    .map((entry) => entry.toXdr('base64'))
    .toSorted();
}

export function shakeSpec(wasm: Uint8Array): Uint8Array {
  const sections = readSections(wasm);
  const data = Buffer.from(sections.find(({ id }) => id === DATA_SECTION)?.body ?? []);
  const used = readSpec(wasm).filter(
    (entry) => entry.type === 'scSpecEntryFunctionV0' || data.includes(markerOf(entry)),
  );
  const distinct = new Set(used.map((entry) => entry.toXdr('hex')));
  const spec = Buffer.concat([
    Buffer.from(leb128(SPEC_NAME.length)),
    Buffer.from(SPEC_NAME),
    Buffer.from([...distinct].join(''), 'hex'),
  ]);
  const kept = [
    ...sections.filter((section) => !customContent(section, SPEC_NAME)),
    { id: CUSTOM_SECTION, body: spec },
  ];
  return Buffer.concat([
    Buffer.from(WASM_HEADER),
    ...kept.flatMap(({ id, body }) => [Buffer.from([id, ...leb128(body.length)]), body]),
  ]);
}
