import { hash } from 'node:crypto';

// Node's own base64 is several times faster than the SDK's portable one.
export function encode(value: { toXdr(): Uint8Array }): string {
  return Buffer.from(value.toXdr()).toString('base64');
}

export interface XdrType<T> {
  fromXdr(bytes: Uint8Array): unknown;
  /** Only gives `T`: the SDK declares `fromXdr` in a way that loses it. */
  fromXdrObject(wire: never): T;
}

export function decode<T>(type: XdrType<T>, base64: string): T {
  return type.fromXdr(new Uint8Array(Buffer.from(base64, 'base64'))) as T;
}

export function sha256(data: Uint8Array | string): Buffer {
  return hash('sha256', data, 'buffer');
}
