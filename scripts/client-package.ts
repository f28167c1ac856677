// The client-only package: the library, without the commands, the services or a Node of its own.
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { packageRoot } from '#cli/package-files.ts';
import manifest from '../package.json' with { type: 'json' };

export const clientFolder = path.join(packageRoot, 'build/client');

/** `compiled` is the folder of the whole package's build. */
export function writeClientPackage(compiled: string): void {
  const { name, version, license, dependencies } = manifest;
  rmSync(clientFolder, { recursive: true, force: true });
  cpSync(path.join(compiled, 'src/client'), clientFolder, { recursive: true });
  cpSync(path.join(packageRoot, 'LICENSE'), path.join(clientFolder, 'LICENSE'));
  const own = {
    name: `${name}-client`,
    version,
    description: "The typed client of Conviction's contracts.",
    license,
    type: 'module',
    exports: { '.': { types: './index.d.ts', default: './index.js' } },
    imports: { '#client/*.ts': './*.js' },
    dependencies: {
      '@stellar/stellar-sdk': dependencies['@stellar/stellar-sdk'],
      valibot: dependencies.valibot,
    },
  };
  writeFileSync(path.join(clientFolder, 'package.json'), `${JSON.stringify(own, null, 2)}\n`);
}
