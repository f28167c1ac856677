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

const QUERIES_EACH = 200;
const PROBE = new URL('probe.mjs', import.meta.url).href;

type Usage = Record<'peakMb' | 'clockMs' | 'allMs' | 'answeringMs', number>;

/** Events in a second of the clock, and of the whole process's processor time. */
export type Rate = Record<'perSecond' | 'perProcessorSecond', number>;

export interface Measured {
  /** Absent where a kept file had the history already. */
  ingest?: Record<'history' | 'flood', Rate>;
  /** `costMs` is the mean processor time of the thread that answers. */
  queries: Map<string, { p95Ms: number; costMs: number }>;
  pools: number;
  fileMb: number;
  peakMb: number;
}

/**
 * The backlog, each page made while the indexer stores the one before, and then `livePerSecond` at
 * each poll. Resolves when the flood's first page is asked for.
 */
function serveEvents(proxy: FaultProxy, history: History, livePerSecond: number): Promise<void> {
  const { size, floodEnd } = history;
  const floodBegins = Promise.withResolvers<void>();
  const nextPage = (): Record<string, unknown> =>
    history.length < floodEnd
      ? history.page(Math.min(DEFAULT_EVENTS_PER_PAGE, floodEnd - history.length), floodEnd)
      : history.page(livePerSecond, history.length + livePerSecond);
  let ready: Record<string, unknown> | undefined;
  proxy.inject(({ method }) => {
    if (method !== 'getEvents') return undefined;
    const result = ready ?? nextPage();
    if (history.length > size) floodBegins.resolve();
    ready = undefined;
    setTimeout(() => (ready ??= nextPage()), 5);
    return { kind: 'answer', result };
  });
  return floodBegins.promise;
}

function rateOf(events: number, from: Usage, to: Usage): Rate {
  return {
    perSecond: (1000 * events) / (to.clockMs - from.clockMs),
    perProcessorSecond: (1000 * events) / (to.allMs - from.allMs),
  };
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
  livePerSecond: number,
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
  const floodBegins = serveEvents(proxy, history, livePerSecond);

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
  const atStart = await readUsage();
  await Promise.race([floodBegins, indexer.ended]);
  const atFlood = await readUsage();
  await indexer.waitFor(/Caught up/);
  let usage = await readUsage();
  const rates = {
    history: rateOf(size, atStart, atFlood),
    flood: rateOf(history.floodEnd - size, atFlood, usage),
  };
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
    ...(kept === 0 && { ingest: rates }),
    queries,
    pools: data.total,
    fileMb,
    peakMb: usage.peakMb,
  };
}
