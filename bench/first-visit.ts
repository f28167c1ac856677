// A stranger follows a link on a slow phone: every byte, and the time until there is live data.
import { setTimeout as sleep } from 'node:timers/promises';
import type { CDPSession } from '@playwright/test';
import { recorder, recordLoad } from './page-recording.ts';
import { definePart, type Measured, type Part, type Scene } from './part.ts';
import { formatKb, formatNumber, judged, median, table } from './report.ts';
import { PUBLIC_LEDGER_MS, startVisit } from './visit.ts';

/** Lighthouse's phone. */
const LINE = { bytesPerSecond: 1_600_000 / 8, latencyMs: 150 };
const PROCESSOR_SLOWDOWN = 4;
const SCREEN = { width: 412, height: 823 };

const MAX_BYTES = 250_000;
const MAX_TIMES_THE_LINE = 2;
const VISITS = 3;
/** A page is quiet once nothing has been on its way for this long. */
const QUIET_MS = 1000;

interface Transfer {
  url: string;
  /** Milliseconds from the request for the page. */
  start: number;
  end: number;
  /** As sent, with the headers. */
  bytes: number;
}

interface FirstVisit {
  ms: number;
  /** What had arrived by then. */
  untilData: Transfer[];
  untilQuiet: Transfer[];
}

const bytesOf = (transfers: Transfer[]): number =>
  transfers.reduce((total, { bytes }) => total + bytes, 0);
const timesTheLine = ({ ms, untilData }: FirstVisit): number =>
  ms / 1000 / (bytesOf(untilData) / LINE.bytesPerSecond);

function recordTransfers(session: CDPSession): Map<string, Transfer> {
  const transfers = new Map<string, Transfer>();
  let origin: number | undefined;
  const msOf = (seconds: number): number => (seconds - (origin ??= seconds)) * 1000;
  const finish = (id: string, seconds: number, bytes = 0): void =>
    void Object.assign(transfers.get(id) ?? {}, { end: msOf(seconds), bytes });
  session.on('Network.requestWillBeSent', ({ requestId, request: { url }, timestamp }) =>
    transfers.set(requestId, { url, start: msOf(timestamp), end: Infinity, bytes: 0 }),
  );
  session.on('Network.loadingFinished', ({ requestId, timestamp, encodedDataLength }) =>
    finish(requestId, timestamp, encodedDataLength),
  );
  session.on('Network.loadingFailed', ({ requestId, timestamp }) => finish(requestId, timestamp));
  return transfers;
}

async function visitOnce(scene: Scene, path: string): Promise<FirstVisit> {
  const options = { ledgerCloseMs: PUBLIC_LEDGER_MS, account: null, latencyMs: 0, screen: SCREEN };
  await using visit = await startVisit(scene, options);
  const { page } = visit;
  await page.addInitScript(recorder);
  const session = await page.context().newCDPSession(page);
  const transfers = recordTransfers(session);
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', {
    offline: false,
    latency: LINE.latencyMs,
    downloadThroughput: LINE.bytesPerSecond,
    uploadThroughput: 750_000 / 8,
  });
  await session.send('Emulation.setCPUThrottlingRate', { rate: PROCESSOR_SLOWDOWN });

  const { firstDataAt: ms } = await recordLoad(page, path);
  const all = (): Transfer[] => [...transfers.values()];
  for (let count = 0; count < transfers.size || all().some(({ end }) => end === Infinity);) {
    count = transfers.size;
    await sleep(QUIET_MS);
  }
  return { ms, untilData: all().filter(({ end }) => end <= ms), untilQuiet: all() };
}

function printWaterfall(path: string, { ms, untilQuiet }: FirstVisit): void {
  const rows = untilQuiet.map(({ url, start, end, bytes }) => [
    new URL(url).pathname,
    ...[start, end, bytes].map((value) => formatNumber(value)),
  ]);
  console.error(`${path} has live data at ${formatNumber(ms)} ms`);
  console.error(table(['Request', 'Start', 'End', 'Bytes'], rows));
}

async function measure(scene: Scene): Promise<Map<string, FirstVisit>> {
  const visits = new Map<string, FirstVisit>();
  for (const [route, path] of Object.entries({
    '`/`': '/',
    '`/markets/:id`': `/markets/${scene.busy.poolId}`,
    '`/creators/:handle`': `/creators/${scene.busy.handle}`,
  })) {
    const runs: FirstVisit[] = [];
    for (let run = 0; run < VISITS; run++) runs.push(await visitOnce(scene, path));
    const ms = median(runs.map((run) => run.ms));
    const visit = runs.find((run) => run.ms === ms);
    if (!visit) continue;
    visits.set(route, visit);
    if (bytesOf(visit.untilData) > MAX_BYTES || timesTheLine(visit) > MAX_TIMES_THE_LINE) {
      printWaterfall(path, visit);
    }
  }
  return visits;
}

function report(measured: Measured<Map<string, FirstVisit>>[]): string {
  const rows = measured.flatMap(({ size, result }) =>
    [...result].map(([route, visit]) => {
      const bytes = bytesOf(visit.untilData);
      const times = timesTheLine(visit);
      return [
        route,
        size,
        judged(formatKb(bytes), bytes <= MAX_BYTES),
        String(visit.untilData.length),
        `${formatNumber(visit.ms)} ms`,
        judged(formatNumber(times, 2), times <= MAX_TIMES_THE_LINE),
        formatKb(bytesOf(visit.untilQuiet)),
      ];
    }),
  );
  return [
    `Until live data. Target: ${formatKb(MAX_BYTES, 0)}, and ${MAX_TIMES_THE_LINE} times the line's own time for those bytes.`,
    table(['Route', 'Size', 'Bytes', 'Requests', 'Time', '× the line', 'Until quiet'], rows),
  ].join('\n\n');
}

export const firstVisit: Part = definePart(measure, report);
