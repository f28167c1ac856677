// Prints the figures of docs/performance.md. Exits with 1 when one misses its target.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { chromium } from '@playwright/test';
import { Command, InvalidArgumentError, Option } from 'commander';
import { repeated } from '#cli/options.ts';
import { buildSite } from '#cli/site/build-site.ts';
import { startStack } from '#cli/stack.ts';
import { readIndexer } from '#client/indexer/request.ts';
import { launchOptions } from '#e2e/support/browser.ts';
import { World } from '#testing/world.ts';
import { callCosts } from './call-costs.ts';
import { confirmation } from './confirmation.ts';
import { firstVisit } from './first-visit.ts';
import { watchHeap } from './heap.ts';
import { pageLoads } from './page-loads.ts';
import type { Part, Scene } from './part.ts';
import { populate } from './population.ts';
import { describeMachine, MISSED } from './report.ts';
import { traffic } from './traffic.ts';

/** By the name that `--only` takes, in the order printed. */
const HEADINGS = {
  bundle: 'JavaScript',
  visit: 'A first visit on a slow phone',
  pages: 'Loading a page',
  traffic: 'An open tab',
  confirm: 'Confirmation',
  calls: 'Contract calls',
  fees: 'Fees',
  heap: 'Browser memory',
  indexer: 'Indexer',
  demo: 'The demo',
  solvency: 'Solvency',
};
type Name = keyof typeof HEADINGS;

const partsAtEachSize = new Map<Name, Part>([
  ['visit', firstVisit],
  ['pages', pageLoads],
  ['traffic', traffic],
  ['confirm', confirmation],
  ['calls', callCosts],
]);
const scripts = new Map<Name, string>([
  ['bundle', 'bundle-size.ts'],
  ['fees', 'fees.ts'],
  ['indexer', 'indexer.ts'],
  ['demo', 'demo.ts'],
  ['solvency', 'solvency.ts'],
]);

function between(min: number, max: number): (value: string) => number {
  return (value) => {
    if (/^\d+$/.test(value) && Number(value) >= min && Number(value) <= max) return Number(value);
    throw new InvalidArgumentError(`It must be a whole number from ${min} to ${max}.`);
  };
}

const names = Object.keys(HEADINGS) as Name[];
// It takes every core, which would spoil the times of whatever is measured beside it.
const usualNames = names.filter((name) => name !== 'solvency');
const flags = new Command('npm run bench --')
  .addOption(
    new Option('--only <parts...>', 'parts to run')
      .choices(names)
      .default(usualNames, 'all but solvency'),
  )
  .option(
    '--size <numbers...>',
    'how many pools and creators (default: 100 10000)',
    repeated(between(50, 10_000)),
  )
  .option('--minutes <number>', 'how long the heap is watched', between(1, 60), 10)
  .parse()
  .opts<{ only: Name[]; size?: number[]; minutes: number }>();
const sizes = flags.size ?? [100, 10_000];
const largest = Math.max(...sizes);
const isWanted = (name: Name): boolean => flags.only.includes(name);
const parts = [...partsAtEachSize].filter(([name]) => isWanted(name));
const sections = new Map<Name, string>();

function progress(message: string): void {
  console.error(`${process.uptime().toFixed(0).padStart(4)} s  ${message}`);
}

/** Makes a product of `size`, measures every part on it, and goes on to `then` before stopping it. */
async function measureAt(size: number, then?: (scene: Scene) => Promise<unknown>): Promise<void> {
  await using running = new AsyncDisposableStack();
  progress(`Making ${size} pools and creators`);
  const stack = running.adopt(await startStack({ indexer: true }), (each) => each.stop());
  const world = new World(stack.config);
  const scene = { ...(await populate(world, size)), size, stack, world, browser };
  while ((await readIndexer(world.chain, 'totals', {})).sync.isBehind) progress('Indexing');
  for (const [name, part] of parts) {
    progress(`Measuring ${name} at ${size}`);
    await part.measure(scene);
  }
  await then?.(scene);
}

/** In a process of its own, so that the memory which it reports is its own. */
async function runScript(name: Name, file: string): Promise<void> {
  progress(`Measuring ${name}`);
  const child = spawn(process.execPath, [path.join(import.meta.dirname, file)], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [output] = await Promise.all([text(child.stdout), once(child, 'close')]);
  sections.set(name, output.trim());
  if (child.exitCode !== 0) process.exitCode = 1;
}

async function runScripts(): Promise<void> {
  for (const [name, file] of scripts) if (isWanted(name)) await runScript(name, file);
}

async function measureHeap(scene: Scene): Promise<void> {
  progress(`Watching the heap at ${scene.size}`);
  sections.set('heap', await watchHeap(scene, flags.minutes));
}

await using browser = await chromium.launch(launchOptions);
const machine = describeMachine(browser.version());
if (parts.length > 0 || isWanted('heap')) {
  await buildSite();
  for (const size of sizes) if (size < largest && parts.length > 0) await measureAt(size);
  // The heap's watch is long and light, and load does not change what it finds.
  await measureAt(largest, (scene) =>
    Promise.all([isWanted('heap') && measureHeap(scene), runScripts()]),
  );
} else {
  await runScripts();
}
for (const [name, part] of parts) sections.set(name, part.report());

const report = names
  .filter(isWanted)
  .map((name) => `### ${HEADINGS[name]}\n\n${sections.get(name)}`)
  .join('\n\n');
progress('Done');
console.log(`\n${machine}\n\n${report}`);
if (report.includes(MISSED)) process.exitCode = 1;
