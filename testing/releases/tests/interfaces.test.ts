import { describe, expect, test } from 'vitest';
import { readWasm } from '#cli/package-files.ts';
import * as codec from '#client/calls/codec.ts';
import { readSpec } from '#scripts/bindings/read-spec.ts';
import { contractNames, release1, releases } from '../release.ts';
import { OldCaller } from './old-caller.ts';

/** Wording may improve, and no caller sees which crate a type came from. */
const withoutDocs = (entry) =>
  JSON.parse(
    JSON.stringify(entry, (key, each) => (['doc', 'lib'].includes(key) ? undefined : each)),
  );

/**
 * Each part that a caller can depend on, by name. Errors may be added one by one. Anything else is
 * compared whole: the stock SDK reads a struct's fields by position, and fails on an unknown variant.
 */
function partsOf(wasm) {
  return Object.fromEntries(
    readSpec(wasm).flatMap(({ type, value }) =>
      type === 'scSpecEntryUdtErrorEnumV0'
        ? value.cases.map((each) => [`error ${each.value}`, String(each.name)])
        : [[`${type} ${String(value.name)}`, withoutDocs(value)]],
    ),
  );
}

describe.for(releases)('release $number', (release) => {
  test.for(contractNames)('%s keeps every function, argument, type, error and event', (name) => {
    const [released, today] = [partsOf(release.wasm(name)), partsOf(readWasm(name))];
    expect(released['scSpecEntryFunctionV0 upgrade']).toMatchObject({
      name: 'upgrade',
      inputs: [],
    });
    const kept = Object.fromEntries(Object.keys(released).map((part) => [part, today[part]]));
    expect(kept).toEqual(released);
  });
});

test('the caller that stands for old programs refuses a field more, a field less or another type', () => {
  const config = release1.json('config.json');
  const caller = new OldCaller(release1, { config });
  const decode = (fields) => () =>
    caller.decode(
      config.contracts.keys,
      'get_fee_config',
      codec.struct(fields).encode({ creator_bps: 8000, protocol_bps: 2000, spare_bps: 0 }),
    );
  const { u32 } = codec;
  const asI128 = { encode: (value) => codec.i128.encode(BigInt(value)) };
  expect(decode({ creator_bps: u32, protocol_bps: u32 })()).toEqual({
    creator_bps: 8000,
    protocol_bps: 2000,
  });
  expect(decode({ creator_bps: u32, protocol_bps: u32, spare_bps: u32 })).toThrow();
  expect(decode({ creator_bps: u32 })).toThrow();
  expect(decode({ creator_bps: u32, protocol_bps: asI128 })).toThrow();
});
