// What an installed package runs: the site in dist/, the commands and the library in build/package/.
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { packageRoot } from '#cli/package-files.ts';
import { buildSite } from '#cli/site/build-site.ts';
import manifest from '../package.json' with { type: 'json' };
import { builtFolder } from './executor/source.ts';
import { run, runScript } from './run.ts';

const folder = path.join(packageRoot, 'build/package');

/** The compiler leaves `#client/chain.ts` as it is, so the build maps such names to its own files. */
function writeImportMap(): void {
  const imports = Object.fromEntries(
    Object.entries(manifest.imports).map(([name, target]) => [`${name}.ts`, `${target}.js`]),
  );
  writeFileSync(path.join(folder, 'package.json'), JSON.stringify({ type: 'module', imports }));
}

await runScript(async () => {
  rmSync(folder, { recursive: true, force: true });
  run('tsc', ['--project', 'tsconfig.package.json'], { cwd: packageRoot });
  writeImportMap();
  cpSync(builtFolder, path.join(folder, path.relative(packageRoot, builtFolder)), {
    recursive: true,
  });
  await buildSite();
});
