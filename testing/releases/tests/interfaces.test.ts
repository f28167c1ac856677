import { describe, expect, test } from 'vitest';
import { readWasm } from '#cli/package-files.ts';
import { readSpec } from '#scripts/bindings/read-spec.ts';
import { contractNames, releases } from '../release.ts';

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
