// The indexer at a million events, and at a tenth of that. `node bench/indexer.ts 100000` is a quick
// run. `--keep <folder>` keeps the files, so that the next run goes straight to the queries.
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { deserialize, serialize } from 'node:v8';
import { restoreConfig, type SavedDeployment } from '#cli/sandbox-deployment.ts';
import { startSandbox } from '#sandbox/sandbox.ts';
import { compilePackage } from '#scripts/compile-package.ts';
import { listen } from '#services/listen.ts';
import { deployedLedger } from '#testing/snapshots.ts';
import { World } from '#testing/world.ts';
import { MAX_EVENTS } from './indexer/activity.ts';
import { type Ceiling, measureCeilings } from './indexer/ceiling.ts';
import { measure, type Rate } from './indexer/measure.ts';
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

// An index opens only for its own deployment, so that is kept with it.
const deployment = path.join(folder, 'deployment');
if (!existsSync(deployment)) writeFileSync(deployment, serialize(await deployedLedger(Date.now())));
const saved = deserialize(readFileSync(deployment)) as SavedDeployment;
const sandbox = running.adopt(await startSandbox({ snapshot: saved.snapshot }), (each) =>
  each.stop(),
);
const { url } = running.adopt(await listen(sandbox.fetch), (server) => server.close());
const config = restoreConfig(saved, url);
const most = await measureCeilings(new World(config));

// As it is installed. A checkout also holds the compiler that strips its types in memory.
compilePackage();
console.error(`Indexing and querying ${formatNumber(events / 10)} events…`);
const tenth = await measure(config, events / 10, folder, most.any.perSecond);
console.error(`Indexing and querying ${formatNumber(events)} events…`);
const full = await measure(config, events, folder, most.any.perSecond);
const { ingest, queries, pools, fileMb, peakMb } = full;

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

function rateRow(name: string, rate: Rate, ceiling: Ceiling, target?: number): string[] {
  const multiple = rate.perSecond / ceiling.perSecond;
  return [
    name,
    formatNumber(rate.perSecond),
    formatNumber(rate.perProcessorSecond),
    `${ceiling.perSecond} of \`${ceiling.call}\``,
    judged(multiple.toFixed(1), multiple > (target ?? 0)),
  ];
}
if (ingest) {
  const columns = ['Events a second', 'A processor second', "Mainnet's most", 'Times that (20)'];
  const rows = [
    rateRow('The history', ingest.history, most.trade, 20),
    rateRow('The flood', ingest.flood, most.any, 20),
    rateRow("The history, at the flood's pace", ingest.history, most.any),
  ];
  console.log(table(['Ingest', ...columns], rows), '\n');
}
console.log(
  table(
    [`${formatNumber(events)} events, ${formatNumber(pools)} pools`, 'Target', 'Measured'],
    [
      ['Peak memory', '250 MB', judged(`${Math.round(peakMb)} MB`, peakMb <= 250)],
      ['Database file', '600 MB', judged(`${Math.round(fileMb)} MB`, fileMb <= 600)],
    ],
  ),
);
