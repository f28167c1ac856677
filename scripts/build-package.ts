// What an installed package runs: the site in dist/, the commands and the library in build/package/.
import { rmSync } from 'node:fs';
import path from 'node:path';
import { packageRoot } from '../cli/package-files.ts';
import { buildSite } from '../cli/site/build-site.ts';
import { run, runScript } from './run.ts';

await runScript(async () => {
  rmSync(path.join(packageRoot, 'build/package'), { recursive: true, force: true });
  run('tsc', ['--project', 'tsconfig.package.json'], { cwd: packageRoot });
  await buildSite();
});
