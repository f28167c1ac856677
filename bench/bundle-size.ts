// Holds the files that a visitor waits for to their budgets. Exits with 1 when over one.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { build } from 'vite';
import { APP, LANDING_PAGES } from '#scripts/site/chunks.ts';
import { ENCODINGS } from '#scripts/site/compress.ts';
import { filesOf } from '#scripts/site/route-list.ts';
import { formatKb, judged, MISSED, table } from './report.ts';

/** JavaScript alone, with gzip. */
const FIRST_READ_BUDGET = 120_000;
const FIRST_DATA_BUDGET = 260_000;
/** Every file, with Brotli: a first visit's 250 kB, less the page's config, answers and headers. */
const LANDING_BUDGETS: Record<keyof typeof LANDING_PAGES, number> = {
  home: 218_000,
  pool: 231_000,
  creator: 231_000,
};
const MAIN = '/src/main.tsx';

const root = path.resolve(import.meta.dirname, '..');
const result = await build({ root, logLevel: 'error', build: { write: false } });
if (!('output' in result)) throw new Error('Expected one build of the site.');
const bundle = Object.fromEntries(result.output.map((file) => [file.fileName, file]));

function contentOf(name: string): string | Uint8Array {
  const file = bundle[name];
  if (!file) return readFileSync(path.join(root, 'public', name));
  return file.type === 'chunk' ? file.code : file.source;
}

const sizes = new Map<string, number>();
async function bytesOf(names: string[], ending: keyof typeof ENCODINGS): Promise<number> {
  let total = 0;
  for (const name of new Set(names)) {
    const content = contentOf(name);
    const key = `${name}.${ending}`;
    const size =
      sizes.get(key) ??
      (name.endsWith('.woff2') ? content : await ENCODINGS[ending](content)).length;
    sizes.set(key, size);
    total += size;
  }
  return total;
}

// The config counts as data, and the page's one PNG is fetched only for a phone's home screen.
const inPage = [...String(contentOf('index.html')).matchAll(/ (?:src|href)="\/([^"]+)"/g)]
  .flatMap(([, name]) => name ?? [])
  .filter((name) => name !== 'config.json' && !name.endsWith('.png'));
const font = Object.keys(bundle).filter((name) => name.includes('/inter-basic-'));
const scriptsOf = (...sources: string[]): string[] => [
  ...inPage.filter((name) => name.endsWith('.js')),
  ...filesOf(bundle, MAIN, ...sources),
];
const row = (name: string, budget: number, bytes: number): string[] => [
  name,
  formatKb(budget, 0),
  judged(formatKb(bytes), bytes <= budget),
];

const landings: string[][] = [];
for (const name of ['home', 'pool', 'creator'] as const) {
  const page = LANDING_PAGES[name];
  const files = [...new Set(['index.html', ...inPage, ...font, ...scriptsOf(APP, page)])];
  const cells = row(name, LANDING_BUDGETS[name], await bytesOf(files, 'br'));
  landings.push([...cells, formatKb(await bytesOf(files, 'gz')), String(files.length)]);
}

const chunks = result.output.filter((file) => file.type === 'chunk');
const pages: { name: string; bytes: number }[] = [];
for (const { name, facadeModuleId: id } of chunks) {
  if (id?.endsWith('-page.tsx'))
    pages.push({ name, bytes: await bytesOf(scriptsOf(APP, id), 'gz') });
}
const everyScript = chunks.map(({ fileName }) => fileName);

const report = [
  table(['Page, styles, font and code', 'Target', 'Brotli', 'gzip', 'Files'], landings),
  table(
    ['JavaScript, gzip', 'Target', 'Measured'],
    [
      row('First read', FIRST_READ_BUDGET, await bytesOf(scriptsOf(), 'gz')),
      ...pages
        .toSorted((a, b) => b.bytes - a.bytes)
        .map(({ name, bytes }) => row(`First live data, ${name}`, FIRST_DATA_BUDGET, bytes)),
      ['Every route, dialog and chart together', '', formatKb(await bytesOf(everyScript, 'gz'))],
    ],
  ),
].join('\n\n');
console.log(report);
if (report.includes(MISSED)) process.exitCode = 1;
