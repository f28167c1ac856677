// The indexer at a million events, and at a tenth of that. `node bench/indexer.ts 100000` is a quick
// run. `--keep <folder>` keeps the files, so that the next run goes straight to the queries.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { compilePackage } from '#scripts/compile-package.ts';
import { startWorld } from '#testing/world.ts';
import { MAX_EVENTS } from './indexer/activity.ts';
import { MAINNET_EVENTS_PER_SECOND, measure } from './indexer/measure.ts';
import { formatNumber, judged, table } from './report.ts';

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { keep: { type: 'string' } },
});
const events = Number(positionals[0] ?? MAX_EVENTS);
if (!(events > 0 && events <= MAX_EVENTS && events % 10_000 === 0)) {
  throw new Error('The count of events must be a multiple of 10,000, up to a million.');
}

await using running = new AsyncDisposableStack();
const folder = values.keep ?? mkdtempSync(path.join(tmpdir(), 'conviction-bench-'));
if (values.keep) mkdirSync(folder, { recursive: true });
else running.defer(() => rmSync(folder, { recursive: true }));
const { config } = running.adopt(await startWorld(), (each) => each.stop());

// As it is installed. A checkout also holds the compiler that strips its types in memory.
compilePackage();
console.error(`Indexing and querying ${formatNumber(events / 10)} events…`);
const tenth = await measure(config, events / 10, folder);
console.error(`Indexing and querying ${formatNumber(events)} events…`);
const { ingest, queries, pools, fileMb, peakMb } = await measure(config, events, folder);

const queryRows = [...queries].map(([name, { p95Ms, costMs }]) => {
  const ratio = costMs / (tenth.queries.get(name)?.costMs ?? NaN);
  return [
    `\`${name}\``,
    judged(`${p95Ms.toFixed(1)} ms`, p95Ms <= 20),
    `${costMs.toFixed(1)} ms`,
    judged(ratio.toFixed(1), ratio <= 3),
  ];
});
const headings = ['95th percentile (20 ms)', 'Mean processor time', "Times a tenth's (3)"];
console.log(table(['Query, during ingest', ...headings], queryRows), '\n');

function rate(name: string, perSecond: number): string[] {
  const multiple = perSecond / MAINNET_EVENTS_PER_SECOND;
  const figure = `${multiple.toFixed(1)} times (${formatNumber(Math.round(perSecond))} a second)`;
  return [name, '20 times', judged(figure, multiple > 20)];
}
const rates = ingest && [
  rate("Ingest, to mainnet's most", ingest.perSecond),
  rate('The same, by processor time', ingest.perProcessorSecond),
];
console.log(
  table(
    [`${formatNumber(events)} events, ${formatNumber(pools)} pools`, 'Target', 'Measured'],
    [
      ...(rates ?? []),
      ['Peak memory', '250 MB', judged(`${Math.round(peakMb)} MB`, peakMb <= 250)],
      ['Database file', '600 MB', judged(`${Math.round(fileMb)} MB`, fileMb <= 600)],
    ],
  ),
);
