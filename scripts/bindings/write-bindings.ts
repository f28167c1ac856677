import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { ScSpecEventV0, ScSpecFunctionV0, XdrString } from '@stellar/stellar-sdk/xdr';
import { format, resolveConfig } from 'prettier';
import { packageRoot } from '#cli/package-files.ts';
import { readSpec } from './read-spec.ts';
import { NOTHING, oneLine, TypeRenderer } from './types.ts';

/** Those of `contracts/testnet` that a sandbox deployment holds. The rest serve only the tests. */
const sandboxContracts = ['token', 'vault'];

function bindingsFolder(name: string): string {
  if (sandboxContracts.includes(name)) return 'src/client/sandbox/generated';
  const isForTests = existsSync(path.join(packageRoot, 'contracts/testnet', name));
  return isForTests ? 'testing/generated' : 'src/client/generated';
}

function bindingsPath(name: string): string {
  return path.join(packageRoot, bindingsFolder(name), `${name}.ts`);
}

function renderFunction(types: TypeRenderer, { name, inputs, outputs }: ScSpecFunctionV0): string {
  const result = outputs[0] ? types.render(outputs[0]) : NOTHING;
  return `${name.toString()}: spec.fn(${types.fieldCodecs(inputs)}, ${result.codec})`;
}

function renderEvent(types: TypeRenderer, event: ScSpecEventV0): string {
  const fieldsAt = (location: string): string =>
    types.fieldCodecs(event.params.filter((param) => param.location.name.endsWith(location)));
  const args = [
    JSON.stringify(event.prefixTopics.map((topic) => topic.toString())),
    fieldsAt('TopicList'),
    fieldsAt('Data'),
  ];
  if (event.dataFormat.name.endsWith('Vec')) args.push("'vec'");
  if (event.dataFormat.name.endsWith('SingleValue')) args.push("'single'");
  return `${event.name.toString()}: spec.event(${args.join(', ')})`;
}

/** Users read these, and some of OpenZeppelin's lack the full stop. */
function asSentence(doc: XdrString): string {
  return oneLine(doc).replace(/\w$/, '$&.');
}

/** The TypeScript description of the contract `name`, from its Wasm alone. */
async function renderBindings(name: string, wasm: Uint8Array): Promise<string> {
  const entries = readSpec(wasm);
  const types = new TypeRenderer(entries);
  const functions: string[] = [];
  const events = new Set<string>();
  const errors = new Map<number, string>();
  for (const entry of entries) {
    if (entry.type === 'scSpecEntryFunctionV0') functions.push(renderFunction(types, entry.value));
    if (entry.type === 'scSpecEntryEventV0') events.add(renderEvent(types, entry.value));
    if (entry.type !== 'scSpecEntryUdtErrorEnumV0') continue;
    for (const { value, name: variant, doc } of entry.value.cases) {
      errors.set(value, `${value}: ${JSON.stringify([variant.toString(), asSentence(doc)])}`);
    }
  }
  const camelName = name.replaceAll(/[-_](\w)/g, (_, letter: string) => letter.toUpperCase());
  const typeName = camelName.charAt(0).toUpperCase() + camelName.slice(1);
  const source = `// Generated from contracts/wasm/${name}.wasm by \`npm run build:contracts\`. Do not edit.
    import * as codec from '#client/calls/codec.ts';
    import * as spec from '#client/calls/spec.ts';

    ${types.declarations.join('\n\n')}

    export const ${camelName}Spec = {
      name: '${name}',
      wasmHash: '${createHash('sha256').update(wasm).digest('hex')}',
      functions: {\n${functions.join(',\n')}},
      errors: {\n${[...errors]
        .sort(([a], [b]) => a - b)
        .map(([, line]) => line)
        .join(',\n')}},
      events: {\n${[...events].join(',\n')}},
    } satisfies spec.ContractSpec;

    export type ${typeName}Event = spec.EventOf<typeof ${camelName}Spec>;
  `;
  const filepath = bindingsPath(name);
  return format(source, { ...(await resolveConfig(filepath)), filepath });
}

export async function writeBindings(name: string, wasm: Uint8Array): Promise<void> {
  await writeFile(bindingsPath(name), await renderBindings(name, wasm));
}
