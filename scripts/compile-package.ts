import { rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { packageRoot } from '#cli/package-files.ts';
import manifest from '../package.json' with { type: 'json' };
import { run } from './run.ts';

/** Makes JavaScript of the commands and the library, and returns the folder that holds it. */
export function compilePackage(): string {
  const folder = path.join(packageRoot, 'build/package');
  rmSync(folder, { recursive: true, force: true });
  run('tsc', ['--project', 'tsconfig.package.json'], { cwd: packageRoot });
  // The compiler leaves `#client/chain.ts` as it is, so the build maps such names to its own files.
  const imports = Object.fromEntries(
    Object.entries(manifest.imports).map(([name, target]) => [`${name}.ts`, `${target}.js`]),
  );
  writeFileSync(path.join(folder, 'package.json'), JSON.stringify({ type: 'module', imports }));
  return folder;
}
