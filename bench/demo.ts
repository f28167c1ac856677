// The demo's download, and its time to live data. Exits with 1 when the download is over its limit.
// The times follow the machine, so they are only set beside their aims.
import { mkdtempDisposableSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { type BrowserContext, chromium } from '@playwright/test';
import { DESKTOP, launchOptions } from '#e2e/support/browser.ts';
import { startFileServer } from '#e2e/support/file-server.ts';
import { buildDemo } from '#scripts/demo/build-demo.ts';
import { formatNumber, judged, median, MISSED, table } from './report.ts';

const RUNS = 5;
const MAX_MEGABYTES = 2.5;
const AIMS = { firstSeconds: 3, laterSeconds: 1 };

/** From the start of the navigation until the home page shows an amount from the ledger. */
async function secondsToLiveData(context: BrowserContext): Promise<number> {
  await using page = await context.newPage();
  await page.goto('/', { waitUntil: 'commit' });
  const shownAt = await page.waitForFunction(() => {
    const pool = document.querySelector('main a[href^="/markets/"]:not([href$=new])');
    return pool && /\d\sXLM/.test(pool.closest('main')?.innerText ?? '') && performance.now();
  });
  // So that the download counts all that the page goes on to ask for.
  await page.waitForLoadState('networkidle');
  return Number(await shownAt.jsonValue()) / 1000;
}

using folder = mkdtempDisposableSync(path.join(tmpdir(), 'conviction-bench-'));
await buildDemo(folder.path);
await using host = await startFileServer(folder.path);
await using browser = await chromium.launch(launchOptions);
const first: number[] = [];
const later: number[] = [];
for (let run = 0; run < RUNS; run++) {
  await using context = await browser.newContext({ baseURL: host.url, viewport: DESKTOP });
  first.push(await secondsToLiveData(context));
  later.push(await secondsToLiveData(context));
}

const files = new Set(host.requests.map((each) => each.path.replace(/\/$/, '/index.html')));
const bytes = [...files]
  .map((file) => gzipSync(readFileSync(path.join(folder.path, file))).length)
  .reduce((sum, each) => sum + each);
const megabytes = bytes / 1e6;
const timeRow = (name: string, aim: number, seconds: number): string[] => [
  name,
  `${aim} s, an aim`,
  `${formatNumber(seconds, 2)} s${seconds > aim ? ' (over the aim)' : ''}`,
];
const report = table(
  ['The demo’s home page', 'Target', 'Measured'],
  [
    [
      `Download, gzip, in ${files.size} files`,
      `${MAX_MEGABYTES} MB`,
      judged(`${formatNumber(megabytes, 2)} MB`, megabytes <= MAX_MEGABYTES),
    ],
    timeRow('To live data, first visit', AIMS.firstSeconds, median(first)),
    timeRow('To live data, later visit', AIMS.laterSeconds, median(later)),
  ],
);
console.log(report);
if (report.includes(MISSED)) process.exitCode = 1;
