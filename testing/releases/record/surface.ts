// What programs name: contracts, exports, commands and routes.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { packageRoot, readWasm } from '#cli/package-files.ts';
import * as library from '#client/index.ts';
import { describeCommand, loadCommands } from '../commands.ts';
import { contractNames, type Release } from '../release.ts';
import { readRoutes } from '../routes.ts';

const readSource = (file: string): string => readFileSync(path.join(packageRoot, file), 'utf8');
const namesIn = (source: string, pattern: RegExp): string[] => source.match(pattern) ?? [];

/** A module that compiles only while the library exports each of its present types. */
function listTypes(): string {
  const index = readSource('src/client/index.ts');
  const plain = [
    ...namesIn(index, /(?<=[{,]\s+type )\w+/g),
    ...namesIn(index, /(?<=export type \{)[^}]+/g).flatMap((list) => namesIn(list, /\w+/g)),
  ];
  const groups = [...index.matchAll(/export type \* as (\w+) from '(.+)'/g)].map(
    ([, group, file = '']) => {
      const source = readSource(path.join('src/client', file));
      const names = namesIn(source, /(?<=^export (interface|type) )\w+/gm);
      return `export type ${group} = [${names.map((name) => `Library.${group}.${name}`).join(', ')}];`;
    },
  );
  return [
    '// Recorded. The type check fails if the library no longer exports one of these.',
    "import type * as Library from '#client/index.ts';",
    `\nexport type { ${plain.toSorted().join(', ')} } from '#client/index.ts';\n`,
    ...groups,
  ].join('\n');
}

export async function recordSurface(release: Release): Promise<void> {
  for (const name of contractNames) release.write(`wasm/${name}.wasm`, readWasm(name));
  for (const name of readdirSync(path.join(packageRoot, 'examples'))) {
    release.write(`examples/${name}`, readSource(`examples/${name}`));
  }
  release.writeJson('exports.json', Object.keys(library));
  release.write('types.ts', listTypes());
  const commands = await loadCommands();
  release.writeJson(
    'commands.json',
    commands.flatMap((command) => describeCommand(command)),
  );
  release.writeJson('routes.json', readRoutes());
}
