import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, globSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { packageRoot } from '../package-files.ts';

export const siteFolder = path.join(packageRoot, 'dist');

/** Inside the site, so that any other build, which empties the folder, also removes it. */
export const stampFile = path.join(siteFolder, '.source-hash');

const sources = ['{src,public}/**', 'index.html', 'vite.config.ts', 'package-lock.json'];

function hashSources(): string {
  const hash = createHash('sha256');
  for (const name of globSync(sources, { cwd: packageRoot }).toSorted()) {
    const file = path.join(packageRoot, name);
    if (statSync(file).isFile()) hash.update(name).update(readFileSync(file));
  }
  return hash.digest('hex');
}

/** Makes sure that dist/ is the production build of today's sources. A package ships it built. */
export async function buildSite(onBuild?: () => void, signal?: AbortSignal): Promise<void> {
  if (!existsSync(path.join(packageRoot, 'vite.config.ts'))) return;
  const sourceHash = hashSources();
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
