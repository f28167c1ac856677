// The demo's download, and its time to live data. Exits with 1 when one misses its target.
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
const TARGETS = { megabytes: 2.5, firstSeconds: 3, laterSeconds: 1 };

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
const row = (name: string, unit: string, target: number, value: number): string[] => [
  name,
  `${target} ${unit}`,
  judged(`${formatNumber(value, 2)} ${unit}`, value <= target),
];
const report = table(
  ['The demo’s home page', 'Target', 'Measured'],
  [
    row(`Download, gzip, in ${files.size} files`, 'MB', TARGETS.megabytes, bytes / 1e6),
    row('To live data, first visit', 's', TARGETS.firstSeconds, median(first)),
    row('To live data, later visit', 's', TARGETS.laterSeconds, median(later)),
  ],
);
console.log(report);
if (report.includes(MISSED)) process.exitCode = 1;
