import { execFile } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { hashPackageFiles, packageRoot } from '../package-files.ts';

export const siteFolder = path.join(packageRoot, 'dist');

/** Inside the site, so that any other build, which empties the folder, also removes it. */
export const stampFile = path.join(siteFolder, '.source-hash');

/** Written by the build, for the rules of a host. */
export const routesFile = path.join(siteFolder, 'routes.json');

const sources = [
  '{src,public}/**',
  'index.html',
  'vite.config.ts',
  'scripts/{site/*,baseline/browsers}.ts',
  'package-lock.json',
];

/** Makes sure that dist/ is the production build of today's sources. A package ships it built. */
export async function buildSite(onBuild?: () => void, signal?: AbortSignal): Promise<void> {
  if (!existsSync(path.join(packageRoot, 'vite.config.ts'))) return;
  const sourceHash = hashPackageFiles(sources);
  if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === sourceHash) return;
  onBuild?.();
  const vite = path.join(packageRoot, 'node_modules/vite/bin/vite.js');
  await promisify(execFile)(process.execPath, [vite, 'build', '--logLevel=warn'], {
    cwd: packageRoot,
    env: { ...process.env, NODE_ENV: 'production' },
    signal,
  });
  writeFileSync(stampFile, sourceHash);
}
