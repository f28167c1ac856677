import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Config } from '#client/config.ts';
import { siteFolder, stampFile } from './build-site.ts';
import { contentSecurityPolicy, securityHeaders } from './security-policy.ts';
import { CACHE_FOREVER } from './site-routes.ts';

/** Lets a deployment replace its own earlier site, and nothing else. */
export function requireSiteFolder(folder: string, accessAddress: string): void {
  if (path.resolve(folder) === siteFolder) {
    throw new Error(`${folder} is emptied by every build. Choose another --out.`);
  }
  if (!existsSync(folder) || readdirSync(folder).length === 0) return;
  const configFile = path.join(folder, 'config.json');
  if (existsSync(configFile) && readFileSync(configFile, 'utf8').includes(accessAddress)) return;
  throw new Error(
    `${folder} holds something other than this deployment's site. Choose another --out.`,
  );
}

/** In the format of Netlify and Cloudflare Pages. */
function headersFile(headers: Record<string, string>): string {
  const lines = Object.entries(headers).map(([name, value]) => `  ${name}: ${value}`);
  return ['/*', ...lines, '/assets/*', `  Cache-Control: ${CACHE_FOREVER}`, ''].join('\n');
}

/** Assets of an earlier build are left in place, for tabs that are still open on it. */
export function writeSite(folder: string, config: Config): void {
  const write = (name: string, text: string): void => writeFileSync(path.join(folder, name), text);
  mkdirSync(folder, { recursive: true });
  // First, so that a run stopped half way leaves a folder that the next one recognises.
  write('config.json', `${JSON.stringify(config, null, 2)}\n`);
  cpSync(siteFolder, folder, { recursive: true, filter: (file) => file !== stampFile });
  const html = readFileSync(path.join(siteFolder, 'index.html'), 'utf8');
  // In the page as well, since some hosts cannot set headers.
  const policy = `<meta http-equiv="Content-Security-Policy" content="${contentSecurityPolicy(config)}" />`;
  write(
    'index.html',
    html.replace(/<meta charset[^>]*>/i, (charset) => `${charset}\n    ${policy}`),
  );
  write('_headers', headersFile(securityHeaders(config)));
  write('_redirects', '/* /index.html 200\n');
}
