// What an installed package runs: the site in dist/, the commands and the library in build/package/.
import { cpSync } from 'node:fs';
import path from 'node:path';
import { packageRoot } from '#cli/package-files.ts';
import { buildSite } from '#cli/site/build-site.ts';
import { writeClientPackage } from './client-package.ts';
import { compilePackage } from './compile-package.ts';
import { builtFolder } from './executor/source.ts';
import { runScript } from './run.ts';

await runScript(async () => {
  const folder = compilePackage();
  cpSync(builtFolder, path.join(folder, path.relative(packageRoot, builtFolder)), {
    recursive: true,
  });
  writeClientPackage(folder);
  await buildSite();
});
