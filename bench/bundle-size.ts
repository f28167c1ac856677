// Holds the JavaScript that a visitor waits for to its two budgets. Exits with 1 when over either.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, type Rolldown } from 'vite';
import { formatNumber, judged, table } from './report.ts';

const FIRST_PAINT_BUDGET_KB = 120;
const FIRST_DATA_BUDGET_KB = 260;

type Chunk = Rolldown.OutputChunk;

const root = path.resolve(import.meta.dirname, '..');
const result = await build({ root, logLevel: 'error', build: { write: false } });
if (!('output' in result)) throw new Error('Expected one build of the site.');
const chunks = result.output.filter((file) => file.type === 'chunk');

const gzipKb = (code: string | Buffer): number => gzipSync(code).length / 1000;
const sizes = new Map(chunks.map((chunk) => [chunk, gzipKb(chunk.code)]));
const plainScriptsKb = ['theme.js', 'browser-check.js']
  .map((name) => gzipKb(readFileSync(path.join(root, 'public', name))))
  .reduce((total, kb) => total + kb);

function named(fileNames: string[]): Chunk[] {
  return chunks.filter(({ fileName }) => fileNames.includes(fileName));
}

function holding(source: string): Chunk {
  const chunk = chunks.find(({ moduleIds }) => moduleIds.some((id) => id.endsWith(source)));
  if (!chunk) throw new Error(`No chunk holds ${source}.`);
  return chunk;
}

/** All that must arrive before `starts` can run. */
function downloadKb(...starts: Chunk[]): number {
  const needed = new Set(starts);
  for (const chunk of needed) for (const imported of named(chunk.imports)) needed.add(imported);
  return [...needed].reduce((total, chunk) => total + (sizes.get(chunk) ?? 0), plainScriptsKb);
}

const entry = holding('src/main.tsx');
const app = holding('src/app/app.tsx');
const pages = named(holding('src/app/routes.ts').dynamicImports).filter((chunk) => chunk !== app);

const figures = [
  { name: 'First paint', kb: downloadKb(entry), budget: FIRST_PAINT_BUDGET_KB },
  ...pages
    .map((page) => ({
      name: `First live data, ${page.name}`,
      kb: downloadKb(entry, app, page),
      budget: FIRST_DATA_BUDGET_KB,
    }))
    .toSorted((a, b) => b.kb - a.kb),
];

const size = (kb: number): string => `${formatNumber(kb, 1)} kB`;
console.log(
  table(
    ['JavaScript, gzip', 'Target', 'Measured'],
    [
      ...figures.map(({ name, kb, budget }) => [
        name,
        `${budget} kB`,
        judged(size(kb), kb <= budget),
      ]),
      ['Every route, dialog and chart together', '', size(downloadKb(...chunks))],
    ],
  ),
);
if (figures.some(({ kb, budget }) => kb > budget)) process.exitCode = 1;
