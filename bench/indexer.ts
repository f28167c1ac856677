// `conviction indexer`, in a process of its own, reads a million events over HTTP and is then
// queried over HTTP. Pass a smaller count for a quick run: `node bench/indexer.ts 200000`.
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { INDEXER_NODE_FLAGS } from '#cli/launch.mjs';
import { packageRoot } from '#cli/package-files.ts';
import type { SandboxConfig } from '#cli/sandbox-deployment.ts';
import { run } from '#scripts/run.ts';
import { DEFAULT_EVENTS_PER_PAGE } from '#services/indexer/indexer.ts';
import type { IndexerHealth } from '#services/indexer/status.ts';
import { type FaultProxy, startFaultProxy } from '#testing/fault-proxy.ts';
import { seededRandom } from '#testing/random.ts';
import { runProgram } from '#testing/run-cli.ts';
import { startWorld } from '#testing/world.ts';
import { eventPages } from './indexer/pages.ts';
import { questions } from './indexer/questions.ts';
import { formatNumber, judged, table } from './report.ts';

const EVENTS = Number(process.argv[2] ?? 1_000_000);
const QUERIES_EACH = 200;
const PROBE = new URL('indexer/probe.mjs', import.meta.url).href;

/** Each page is made while the indexer stores the one before. */
function serveEvents(proxy: FaultProxy, config: SandboxConfig): void {
  const pages = eventPages(config, EVENTS, DEFAULT_EVENTS_PER_PAGE);
  let ready: Record<string, unknown> | undefined;
  const prepare = (): Record<string, unknown> => (ready ??= pages.next().value);
  proxy.inject(({ method }) => {
    if (method !== 'getEvents') return undefined;
    const result = prepare();
    ready = undefined;
    setTimeout(prepare, 5);
    return { kind: 'answer', result };
  });
}

/** The 95th percentile in milliseconds, by endpoint. */
async function timeQueries(origin: string, config: SandboxConfig): Promise<[string, number][]> {
  const slowest: [string, number][] = [];
  for (const [endpoint, question] of Object.entries(questions(config, seededRandom(2)))) {
    const times: number[] = [];
    while (times.length < QUERIES_EACH) {
      const url = `${origin}/v1/${endpoint}?${question()}`;
      const start = performance.now();
      const response = await fetch(url);
      const body = await response.text();
      times.push(performance.now() - start);
      if (!response.ok) throw new Error(`${url}: ${body}`);
    }
    slowest.push([endpoint, times.sort((a, b) => a - b)[QUERIES_EACH * 0.95 - 1] ?? NaN]);
  }
  return slowest.sort(([, a], [, b]) => b - a);
}

await using running = new AsyncDisposableStack();
const folder = running.adopt(mkdtempSync(path.join(tmpdir(), 'conviction-bench-')), (made) =>
  rmSync(made, { recursive: true }),
);
const world = running.adopt(await startWorld(), (each) => each.stop());
const proxy = running.adopt(await startFaultProxy(world.config.rpcUrl), (each) => each.stop());
serveEvents(proxy, world.config);
const [configFile, database] = [
  path.join(folder, 'config.json'),
  path.join(folder, 'index.sqlite'),
];
writeFileSync(configFile, JSON.stringify({ ...world.config, rpcUrl: proxy.url }));

// As it is installed. A checkout also holds the compiler that strips its types in memory.
run('tsc', ['--project', 'tsconfig.package.json'], { cwd: packageRoot });
const command = [
  path.join(packageRoot, 'build/package/cli/main.js'),
  'indexer',
  '--config',
  configFile,
];
const flags = ['--database', database, '--port=0', '--rate-limit=0'];
const indexer = runProgram(
  process.execPath,
  [...INDEXER_NODE_FLAGS, '--import', PROBE, ...command, ...flags],
  {
    env: { CONVICTION_RPC_URL: undefined },
  },
);
running.defer(() => void indexer.child.kill());
process.once('SIGINT', () => indexer.child.kill());
const origin = await indexer.waitFor(/http:\/\/[\d.:]+/);
console.error(`Indexing ${formatNumber(EVENTS)} events…`);
const start = performance.now();
await indexer.waitFor(/Caught up|Cannot follow/);
const perSecond = EVENTS / ((performance.now() - start) / 1000);
const health = (await (await fetch(`${origin}/health`)).json()) as IndexerHealth;
if (health.status !== 'ok' || health.events.stored !== EVENTS) {
  throw new Error(`Not every event was read: ${JSON.stringify(health)}`);
}

console.error('Querying…');
const queries = await timeQueries(origin, world.config);
indexer.child.kill();
const lastLine = (await indexer.ended).output.trim().split('\n').at(-1) ?? '';
const { peakMb, cpuSeconds } = JSON.parse(lastLine) as Record<'peakMb' | 'cpuSeconds', number>;

const rows = [
  ['Events a second', '5,000', judged(formatNumber(Math.round(perSecond)), perSecond >= 5000)],
  ...queries.map(([endpoint, ms]) => [
    `\`${endpoint}\`, 95th percentile`,
    '20 ms',
    judged(`${ms.toFixed(1)} ms`, ms <= 20),
  ]),
  ['Peak memory', '200 MB', judged(`${Math.round(peakMb)} MB`, peakMb <= 200)],
  ['Processor time, queries included', '', `${Math.round(cpuSeconds)} s`],
  ['Database file', '', `${formatNumber(Math.round(statSync(database).size / 1e6))} MB`],
];
console.log(table([`Indexer, ${formatNumber(EVENTS)} events`, 'Target', 'Measured'], rows));
