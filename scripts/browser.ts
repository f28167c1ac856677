import { existsSync } from 'node:fs';
import path from 'node:path';
import { chromium } from '@playwright/test';
import { attempt } from './run.ts';

const programs = [
  // First, since it draws no window of its own and so opens a tab with less work.
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
];

/** The Chromium or Chrome that the browser tests use, if the machine has one. */
export function findBrowser(): string | undefined {
  const chosen = process.env.CHROMIUM_PATH;
  if (chosen) {
    if (existsSync(chosen)) return chosen;
    throw new Error(`CHROMIUM_PATH is ${chosen}, but there is no such file.`);
  }
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const onPath = programs.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  return [...onPath, chromium.executablePath()].find((file) => existsSync(file));
}

function installFromDebian(): boolean {
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) return false;
  const env = { DEBIAN_FRONTEND: 'noninteractive' };
  const install = (name: string): boolean =>
    attempt('apt-get', ['install', '-y', '-qq', '--no-install-recommends', name], { env });
  return (
    attempt('apt-get', ['update', '-qq'], { env }) &&
    (install('chromium-headless-shell') || install('chromium'))
  );
}

export function findOrInstallBrowser(): string {
  const found = findBrowser();
  if (found) return found;
  console.log('Installing a browser for the tests…');
  const isInstalled =
    attempt('npx', ['playwright', 'install', '--no-shell', 'chromium']) || installFromDebian();
  const installed = isInstalled ? findBrowser() : undefined;
  if (installed) return installed;
  throw new Error(
    'The browser tests need Chromium or Chrome. Install one (on Debian: sudo apt-get install chromium), or set CHROMIUM_PATH.',
  );
}
