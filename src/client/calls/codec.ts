// Typed conversion between JavaScript and contract values. The generated bindings are made of these
// pieces, so the browser needs neither the contracts' XDR spec nor the SDK's interpreter for it.
import { Address, StrKey } from '@stellar/stellar-sdk/base';
import { Int128Parts, ScMapEntry, ScVal } from '@stellar/stellar-sdk/xdr';

export interface Codec<T> {
  encode(value: T): ScVal;
  decode(value: ScVal): T;
}

export type Fields<T> = { [K in keyof T]: Codec<T[K]> };

function expect<Type extends ScVal['type']>(
  value: ScVal,
  type: Type,
): Extract<ScVal, { type: Type }> {
  if (value.type !== type) throw new TypeError(`Expected ${type} but got ${value.type}.`);
  return value as Extract<ScVal, { type: Type }>;
}

function fit<N extends bigint | number>(value: N, bits: number, sign: 'i' | 'u'): N {
  const isWhole = typeof value === 'bigint' || Number.isInteger(value);
  const wrap = (whole: bigint): bigint =>
    sign === 'i' ? BigInt.asIntN(bits, whole) : BigInt.asUintN(bits, whole);
  if (isWhole && wrap(BigInt(value)) === BigInt(value)) return value;
  throw new RangeError(`${value} does not fit in a contract's ${sign}${bits}.`);
}

const halves = (value: bigint): { hi: bigint; lo: bigint } => ({
  hi: value >> 64n,
  lo: BigInt.asUintN(64, value),
});
const whole = ({ hi, lo }: { hi: bigint; lo: bigint }): bigint => (hi << 64n) | lo;

export const unit: Codec<undefined> = { encode: () => ScVal.scvVoid(), decode: () => undefined };

export const bool: Codec<boolean> = {
  encode: (value) => ScVal.scvBool(value),
  decode: (value) => expect(value, 'scvBool').b,
};

export const u32: Codec<number> = {
  encode: (value) => ScVal.scvU32(fit(value, 32, 'u')),
  decode: (value) => expect(value, 'scvU32').u32,
};

export const u64: Codec<bigint> = {
  encode: (value) => ScVal.scvU64(fit(value, 64, 'u')),
  decode: (value) => expect(value, 'scvU64').u64,
};

export const i128: Codec<bigint> = {
  encode: (value) => ScVal.scvI128(new Int128Parts(halves(fit(value, 128, 'i')))),
  decode: (value) => whole(expect(value, 'scvI128').i128),
};

// A contract's strings are bytes. Anyone can store some that are not UTF-8; those must not fail a page.
const lenientUtf8 = new TextDecoder('utf-8', { ignoreBOM: true });

export const string: Codec<string> = {
  encode: (value) => ScVal.scvString(value),
  decode: (value) => lenientUtf8.decode(expect(value, 'scvString').str.bytes),
};

export const symbol: Codec<string> = {
  encode: (value) => ScVal.scvSymbol(value),
  // Symbols are ASCII. The SDK makes a TextDecoder for each, and every field's name is one.
  decode: (value) => String.fromCharCode(...expect(value, 'scvSymbol').sym.bytes),
};

export const bytes: Codec<Uint8Array> = {
  encode: (value) => ScVal.scvBytes(value),
  decode: (value) => expect(value, 'scvBytes').bytes.toBytes(),
};

export const address: Codec<string> = {
  encode: (value) => Address.fromString(value).toScVal(),
  decode(value) {
    const { address: raw } = expect(value, 'scvAddress');
    // The usual kinds skip `Address`, which would encode the text, check it and encode it again.
    if (raw.type === 'scAddressTypeContract') return StrKey.encodeContract(raw.contractId.value);
    return raw.type === 'scAddressTypeAccount'
      ? StrKey.encodeEd25519PublicKey(raw.accountId.ed25519.toBytes())
      : Address.fromScAddress(raw).toString();
  },
};

export function option<T>(inner: Codec<T>): Codec<T | undefined> {
  return {
    encode: (value) => (value === undefined ? ScVal.scvVoid() : inner.encode(value)),
    decode: (value) => (value.type === 'scvVoid' ? undefined : inner.decode(value)),
  };
}

export function vec<T>(item: Codec<T>): Codec<T[]> {
  return {
    encode: (values) => ScVal.scvVec(values.map((value) => item.encode(value))),
    decode: (value) => (expect(value, 'scvVec').vec ?? []).map((each) => item.decode(each)),
  };
}

export function tuple<T extends unknown[]>(...items: Fields<T>): Codec<T> {
  const codecs: Codec<unknown>[] = items;
  return {
    encode: (values) => ScVal.scvVec(codecs.map((item, index) => item.encode(values[index]))),
    decode(value) {
      const values = expect(value, 'scvVec').vec ?? [];
      return codecs.map((item, index) => item.decode(values[index] ?? ScVal.scvVoid())) as T;
    },
  };
}

/** Ignores fields that it does not know, since a later contract's structs may have more. */
export function struct<T extends object>(fields: Fields<T>): Codec<T> {
  const codecs = Object.entries<Codec<unknown>>(fields).sort(([a], [b]) => (a < b ? -1 : 1));
  return {
    encode: (value) =>
      ScVal.scvMap(
        codecs.map(
          ([name, field]) =>
            new ScMapEntry({ key: symbol.encode(name), val: field.encode(value[name as keyof T]) }),
        ),
      ),
    decode(value) {
      const entries = expect(value, 'scvMap').map ?? [];
      const found = new Map(entries.map(({ key, val }) => [symbol.decode(key), val]));
      return Object.fromEntries(
        codecs.map(([name, field]) => [name, field.decode(found.get(name) ?? ScVal.scvVoid())]),
      ) as T;
    },
  };
}

function splitVariant(value: ScVal, known: readonly string[]): [string, ScVal[]] {
  const [head = ScVal.scvVoid(), ...values] = expect(value, 'scvVec').vec ?? [];
  const tag = symbol.decode(head);
  if (!known.includes(tag)) throw new TypeError(`Unknown variant ${tag}.`);
  return [tag, values];
}

/** A Rust enum whose variants carry nothing, as the variant's name. */
export function names<Name extends string>(...known: Name[]): Codec<Name> {
  return {
    encode: (name) => ScVal.scvVec([symbol.encode(name)]),
    decode: (value) => splitVariant(value, known)[0] as Name,
  };
}

/** A Rust enum with data, as `{tag}` or `{tag, values}`. */
export function variants<T extends { tag: string; values?: unknown[] }>(
  cases: Record<T['tag'], Codec<unknown>[]>,
): Codec<T> {
  return {
    encode: ({ tag, values = [] }) =>
      tuple<unknown[]>(symbol, ...cases[tag as T['tag']]).encode([tag, ...values]),
    decode(value) {
      const [tag, values] = splitVariant(value, Object.keys(cases));
      const items = cases[tag as T['tag']];
      if (items.length === 0) return { tag } as T;
      return { tag, values: tuple<unknown[]>(...items).decode(ScVal.scvVec(values)) } as T;
    },
  };
}
