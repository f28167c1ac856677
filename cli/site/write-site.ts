import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Config } from '#client/config.ts';
import { decodeText } from '#client/saved-text.ts';
import { baseOf, withBase } from './base.ts';
import { routesFile, siteFolder, stampFile } from './build-site.ts';
import { headersFile, nginxFile, redirectsFile } from './host-rules.ts';
import { originOf, withOrigin } from './origin.ts';
import { contentSecurityPolicy, securityHeaders, withPolicy } from './security-policy.ts';

/** Lets a deployment replace its own earlier site, and nothing else. */
export function requireSiteFolder(folder: string, accessAddress: string): void {
  if (path.resolve(folder) === siteFolder) {
    throw new Error(`${folder} is emptied by every build. Choose another --out.`);
  }
  if (!existsSync(folder) || readdirSync(folder).length === 0) return;
  const configFile = path.join(folder, 'config.json');
  if (existsSync(configFile) && decodeText(readFileSync(configFile)).includes(accessAddress))
    return;
  throw new Error(
    `${folder} holds something other than this deployment's site. Choose another --out.`,
  );
}

/** Assets of an earlier build are left in place, for tabs that are still open on it. */
export function writeSite(
  folder: string,
  config: Config,
  base: string = baseOf(folder),
  origin: string = originOf(folder),
): void {
  const write = (name: string, text: string): void => writeFileSync(path.join(folder, name), text);
  const builtPage = path.join(siteFolder, 'index.html');
  mkdirSync(folder, { recursive: true });
  // First, so that a run stopped half way leaves a folder that the next one recognises.
  write('config.json', `${JSON.stringify(config, null, 2)}\n`);
  const filter = (file: string): boolean => ![stampFile, routesFile, builtPage].includes(file);
  cpSync(siteFolder, folder, { recursive: true, filter });
  const html = withOrigin(withBase(readFileSync(builtPage, 'utf8'), base), origin);
  const page = withPolicy(html, contentSecurityPolicy(config));
  write('index.html', page);
  // GitHub Pages has no rules: it answers every path that has no file with this one.
  write('404.html', page);
  // Nor would it publish a file whose name starts with an underscore, as an asset's may.
  write('.nojekyll', '');

  const routes = JSON.parse(readFileSync(routesFile, 'utf8')) as string[];
  const rules = { base, routes, headers: securityHeaders(config) };
  write('_headers', headersFile(rules));
  write('_redirects', redirectsFile(rules));
  write('nginx.conf', nginxFile(rules));
}
