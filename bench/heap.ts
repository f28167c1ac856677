// One tab's memory while it pages through pools and then follows a busy ledger.
import { setTimeout as sleep } from 'node:timers/promises';
import type { CDPSession, Page } from '@playwright/test';
import { waitUntilLoaded } from '#e2e/support/browser.ts';
import { buyCall, createPoolCall, stakeCall } from './calls.ts';
import type { Scene } from './part.ts';
import { formatNumber, judged, table } from './report.ts';
import { FAST_LEDGER_MS, runLedgers, startVisit } from './visit.ts';

const POOLS_TO_SCROLL = 1000;
const MAX_HEAP_MB = 100;
/** "Level": the second half of the watch adds no more than this. */
const MAX_GROWTH_PERCENT = 5;
/** A tour of the pages, after which the heap is weighed, always on the same page. */
const TOUR_SECONDS = 30;

interface Sample {
  mb: number;
  nodes: number;
}

async function weigh(session: CDPSession): Promise<Sample> {
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize } = await session.send('Runtime.getHeapUsage');
  const { nodes } = await session.send('Memory.getDOMCounters');
  return { mb: usedSize / 1e6, nodes };
}

/** Returns how many different pools it saw. */
async function scrollPools(page: Page): Promise<number> {
  const seen = new Set<string>();
  const next = page.getByRole('button', { name: 'Next' });
  for (;;) {
    // Until the page holds a pool that is new, it still shows the one before.
    const found = await page.waitForFunction(
      (known) => {
        const paths = [...document.querySelectorAll<HTMLAnchorElement>('main a')]
          .map((link) => link.pathname)
          .filter((path) => /^\/markets\/\d+$/.test(path) && !known.includes(path));
        return paths.length > 0 && !document.querySelector('[data-loading]') && paths;
      },
      [...seen],
    );
    for (const path of (await found.jsonValue()) || []) seen.add(path);
    await found.dispose();
    if (seen.size >= POOLS_TO_SCROLL || (await next.isDisabled())) return seen.size;
    await next.click();
  }
}

/** A transaction in each ledger, each of which changes something on a page of the tour. */
async function keepBusy({ world, busy }: Scene, signal: AbortSignal): Promise<number> {
  const user = world.accounts.user2;
  const { creator, poolId } = busy;
  const end_time = (await world.now()) + 86_400n;
  const calls = [
    stakeCall(world, user, poolId, 0),
    buyCall(world, user, creator),
    createPoolCall(world, user, { end_time }),
    world.chain.keys.sell_keys({ creator, seller: user.address, quantity: 1, min_total: 0n }),
  ];
  let sent = 0;
  while (!signal.aborted) {
    for (const call of calls) await world.send(user, call);
    sent += calls.length;
  }
  return sent;
}

/** As a link would, without loading the app again. */
function navigate(path: string): void {
  history.pushState(null, '', path);
  dispatchEvent(new PopStateEvent('popstate'));
}

export async function watchHeap(scene: Scene, minutes: number): Promise<string> {
  const { busy, size } = scene;
  using _ledgers = runLedgers(scene);
  await using visit = await startVisit(scene, { ledgerCloseMs: FAST_LEDGER_MS });
  const { page } = visit;
  const session = await page.context().newCDPSession(page);
  await page.goto('/markets');
  await waitUntilLoaded(page);
  const opened = await weigh(session);
  const pools = await scrollPools(page);
  const scrolled = await weigh(session);

  const tour = ['/', `/creators/${busy.handle}`, '/markets', `/markets/${busy.poolId}`];
  const tours = Math.round((minutes * 60) / TOUR_SECONDS);
  const samples: Sample[] = [];
  const watched = new AbortController();
  const watch = async (): Promise<void> => {
    while (samples.length < tours) {
      for (const path of tour) {
        await page.evaluate(navigate, path);
        await sleep((TOUR_SECONDS * 1000) / tour.length);
      }
      samples.push(await weigh(session));
    }
  };
  const [sent] = await Promise.all([
    keepBusy(scene, watched.signal),
    watch().finally(() => watched.abort()),
  ]);

  const [halfway = scrolled, last = scrolled] = [samples[tours / 2 - 1], samples.at(-1)];
  const growth = 100 * (last.mb / halfway.mb - 1);
  const row = (name: string, { mb, nodes }: Sample): string[] => [
    name,
    `${MAX_HEAP_MB} MB`,
    judged(`${formatNumber(mb, 1)} MB`, mb <= MAX_HEAP_MB),
    formatNumber(nodes),
  ];
  return table(
    ['JavaScript heap', 'Target', formatNumber(size), 'DOM nodes'],
    [
      row('`/markets` opened', opened),
      row(`After ${formatNumber(pools)} pools`, scrolled),
      row('Halfway through the live updates', halfway),
      row(`After ${minutes} min and ${formatNumber(sent)} transactions`, last),
      [
        'Growth in the second half',
        `${MAX_GROWTH_PERCENT}%`,
        judged(`${formatNumber(growth, 1)}%`, growth <= MAX_GROWTH_PERCENT),
        formatNumber(last.nodes - halfway.nodes),
      ],
    ],
  );
}
