// The host that a site is published on. Link previews want their image by its whole address.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { InvalidArgumentError, Option } from 'commander';

const MAX_LENGTH = 300;
/** Only characters that need no escape in a page. */
const PLAIN_ORIGIN = /^https?:\/\/[\w.:-]+$/;
const IMAGE_TAG = /(<meta property="og:image" content=")(https?:\/\/[\w.:-]+)?/;

export function parseOrigin(text: string): string {
  const url = text.length <= MAX_LENGTH ? URL.parse(text) : null;
  if (url && url.href === `${url.origin}/` && PLAIN_ORIGIN.test(url.origin)) return url.origin;
  throw new InvalidArgumentError(
    `It must be a host such as https://example.org, of at most ${MAX_LENGTH} characters. A folder goes in --base.`,
  );
}

export function originOption(): Option {
  return new Option(
    '--origin <url>',
    'the site’s host, for the picture in a link’s preview (default: as last written)',
  ).argParser(parseOrigin);
}

/** What the site in `folder` was last written with, or nothing. */
export function originOf(folder: string): string {
  const page = path.join(folder, 'index.html');
  return (existsSync(page) && IMAGE_TAG.exec(readFileSync(page, 'utf8'))?.[2]) || '';
}

export function withOrigin(html: string, origin: string): string {
  return html.replace(IMAGE_TAG, (_, start: string) => start + origin);
}
