// `conviction indexer`, in a process of its own, reads a history over HTTP, and is then queried over
// HTTP while more events arrive.
import { existsSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { INDEXER_NODE_FLAGS } from '#cli/launch.mjs';
import { packageRoot } from '#cli/package-files.ts';
import type { SandboxConfig } from '#cli/sandbox-deployment.ts';
import { DEFAULT_EVENTS_PER_PAGE } from '#services/indexer/indexer.ts';
import type { IndexerHealth } from '#services/indexer/status.ts';
import { countEvents } from '#services/indexer/store/events.ts';
import { Database } from '#services/sqlite/database.ts';
import { type FaultProxy, startFaultProxy } from '#testing/fault-proxy.ts';
import { seededRandom } from '#testing/random.ts';
import { runProgram } from '#testing/run-cli.ts';
import { History } from './pages.ts';
import { questions } from './questions.ts';

/** A ledger writes at most 1,000 entries and closes every 5 seconds. An event takes one at least. */
export const MAINNET_EVENTS_PER_SECOND = 200;
const QUERIES_EACH = 200;
const PROBE = new URL('probe.mjs', import.meta.url).href;

type Usage = Record<'peakMb' | 'allMs' | 'answeringMs', number>;

export interface Measured {
  /** Absent where a kept file had the history already. */
  ingest?: { perSecond: number; perProcessorSecond: number };
  /** `costMs` is the mean processor time of the thread that answers. */
  queries: Map<string, { p95Ms: number; costMs: number }>;
  pools: number;
  fileMb: number;
  peakMb: number;
}

/** The backlog, each page made while the indexer stores the one before, and then mainnet's most. */
function serveEvents(proxy: FaultProxy, history: History, size: number): void {
  const nextPage = (): Record<string, unknown> =>
    history.length < size
      ? history.page(Math.min(DEFAULT_EVENTS_PER_PAGE, size - history.length), size)
      : history.page(MAINNET_EVENTS_PER_SECOND, history.length + MAINNET_EVENTS_PER_SECOND);
  let ready: Record<string, unknown> | undefined;
  proxy.inject(({ method }) => {
    if (method !== 'getEvents') return undefined;
    const result = ready ?? nextPage();
    ready = undefined;
    setTimeout(() => (ready ??= nextPage()), 5);
    return { kind: 'answer', result };
  });
}

function storedIn(database: string): number {
  if (!existsSync(database)) return 0;
  const db = new Database(database);
  const { stored } = countEvents(db);
  db.close();
  return stored;
}

async function get<T>(url: string): Promise<T> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url}: ${await response.text()}`);
  return (await response.json()) as T;
}

async function percentile95(question: () => string): Promise<number> {
  const times: number[] = [];
  while (times.length < QUERIES_EACH) {
    const start = performance.now();
    await get(question());
    times.push(performance.now() - start);
  }
  return times.sort((a, b) => a - b)[QUERIES_EACH * 0.95 - 1] ?? NaN;
}

export async function measure(
  config: SandboxConfig,
  size: number,
  folder: string,
): Promise<Measured> {
  await using running = new AsyncDisposableStack();
  const proxy = running.adopt(await startFaultProxy(config.rpcUrl), (each) => each.stop());
  const [configFile, database] = [
    path.join(folder, 'config.json'),
    path.join(folder, `${size}.sqlite`),
  ];
  writeFileSync(configFile, JSON.stringify({ ...config, rpcUrl: proxy.url, ledgerCloseMs: 1000 }));
  const history = new History(config, size);
  const kept = storedIn(database);
  history.skip(kept);
  serveEvents(proxy, history, size);

  const command = [path.join(packageRoot, 'build/package/cli/main.js'), 'indexer'];
  const flags = ['--config', configFile, '--database', database, '--port=0', '--rate-limit=0'];
  const indexer = runProgram(
    process.execPath,
    [...INDEXER_NODE_FLAGS, '--import', PROBE, ...command, ...flags],
    { env: { CONVICTION_RPC_URL: undefined, CONVICTION_ARCHIVE_URL: undefined } },
  );
  const stop = (): void => void indexer.child.kill();
  running.defer(stop);
  process.once('SIGINT', stop);
  // Each reading leaves a listener.
  indexer.child.stdout?.setMaxListeners(0);
  let readings = 0;
  async function readUsage(): Promise<Usage> {
    indexer.child.kill('SIGUSR2');
    return JSON.parse(await indexer.waitFor(new RegExp(`(?<=usage ${++readings} ){.*}`))) as Usage;
  }

  const origin = await indexer.waitFor(/http:\/\/[\d.:]+/);
  const start = performance.now();
  await indexer.waitFor(/Caught up/);
  const seconds = (performance.now() - start) / 1000;
  let usage = await readUsage();
  const ingest = { perSecond: size / seconds, perProcessorSecond: (1000 * size) / usage.allMs };
  const health = await get<IndexerHealth>(`${origin}/health`);
  if (health.status !== 'ok' || health.events.stored < size) {
    throw new Error(`Not every event was read: ${JSON.stringify(health)}`);
  }
  const { data } = await get<{ data: { total: number } }>(`${origin}/v1/pools`);

  const queries: Measured['queries'] = new Map();
  for (const [name, question] of questions(config, seededRandom(2), size)) {
    const p95Ms = await percentile95(() => `${origin}/v1/${question()}`);
    const before = usage.answeringMs;
    usage = await readUsage();
    queries.set(name, { p95Ms, costMs: (usage.answeringMs - before) / QUERIES_EACH });
  }
  stop();
  await indexer.ended;
  const fileMb = statSync(database).size / 1e6;
  return {
    ...(kept === 0 && { ingest }),
    queries,
    pools: data.total,
    fileMb,
    peakMb: usage.peakMb,
  };
}
