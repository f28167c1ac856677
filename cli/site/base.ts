// The folder of its host that a site lives in, as `/conviction/` on GitHub Pages.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { InvalidArgumentError, Option } from 'commander';

const MAX_LENGTH = 200;
const BASE_TAG = /(<meta name="site-base" content=")([^"]*)/;

/** With a slash at each end. Only characters that need no escape in a URL, a page or a host's rules. */
export function parseBase(text: string): string {
  const names = text.replace(/^\/|\/$/g, '').split('/');
  if (text === '/' || text === '') return '/';
  const isPlain = (name: string): boolean => /^[\w.~-]+$/.test(name) && !/^\.+$/.test(name);
  if (text.length <= MAX_LENGTH && names.every(isPlain)) return `/${names.join('/')}/`;
  throw new InvalidArgumentError(
    `It must be a path such as /conviction/, of at most ${MAX_LENGTH} letters, digits and - _ . ~`,
  );
}

export function baseOption(): Option {
  return new Option(
    '--base <path>',
    'the site’s folder on its host (default: as last written, or /)',
  ).argParser(parseBase);
}

/** What the site in `folder` was last written with. */
export function baseOf(folder: string): string {
  const page = path.join(folder, 'index.html');
  return parseBase((existsSync(page) && BASE_TAG.exec(readFileSync(page, 'utf8'))?.[2]) || '/');
}

/** Scripts and styles find each other by relative paths, so the page is all that has to change. */
export function withBase(html: string, base: string): string {
  return html
    .replaceAll(
      /( (?:href|src|property="og:image" content)=")\//g,
      (_, attribute: string) => attribute + base,
    )
    .replace(BASE_TAG, (_, start: string) => start + base);
}
