// Contract values as XDR in hex. The SDK's encoder is slower than the indexer that these feed.
import * as codec from '#client/calls/codec.ts';

const word = (value: number): string => value.toString(16).padStart(8, '0');
const digits = (value: bigint | number, length: number): string =>
  value.toString(16).padStart(length, '0');

function bytes(text: string): string {
  const hex = Buffer.from(text).toString('hex');
  return word(hex.length / 2) + hex.padEnd(Math.ceil(hex.length / 8) * 8, '0');
}

function remembered(encode: (text: string) => string): (text: string) => string {
  const known = new Map<string, string>();
  return (text) => {
    const hex = known.get(text) ?? encode(text);
    known.set(text, hex);
    return hex;
  };
}

export const bool = (value: boolean): string => word(0) + word(Number(value));
export const u32 = (value: number): string => word(3) + word(value);
export const u64 = (value: number): string => word(5) + digits(value, 16);
/** Not negative. */
export const i128 = (value: bigint): string => word(10) + digits(value, 32);
export const string = (text: string): string => word(14) + bytes(text);
export const symbol = remembered((text) => word(15) + bytes(text));
export const address = remembered((text) => codec.address.encode(text).toXdr('hex'));
export const vec = (items: string[]): string =>
  word(16) + word(1) + word(items.length) + items.join('');
export const variant = (name: string): string => vec([symbol(name)]);

export function map(fields: Record<string, string>): string {
  const entries = Object.entries(fields).map(([name, value]) => symbol(name) + value);
  return word(17) + word(1) + word(entries.length) + entries.join('');
}
