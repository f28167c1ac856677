// What a tab asks of the network while nothing is being sent.
import { setTimeout as sleep } from 'node:timers/promises';
import { waitUntilLoaded } from '#e2e/support/browser.ts';
import { definePart, type Measured, type Part, type Scene } from './part.ts';
import { formatNumber, judged, table } from './report.ts';
import { FAST_LEDGER_MS, LATENCY_MS, runLedgers, startVisit, type Visit } from './visit.ts';

const IDLE_LEDGERS = 10;
const HIDDEN_LEDGERS = 5;
/** Longer than a debounce would be. */
const KEYSTROKE_MS = 600;
const QUIET_MS = 3500;
const MAX_WAITS = 4;
const LEDGER_POLL = 'getEvents';

interface Traffic {
  idlePerLedger: number;
  hidden: number;
  keystrokes: number;
}

async function requestsDuring({ requests }: Visit, work: () => Promise<void>): Promise<string[]> {
  const from = requests.length;
  await work();
  return requests.slice(from);
}

async function open(visit: Visit, path: string): Promise<void> {
  const { page } = visit;
  await page.goto(path);
  await waitUntilLoaded(page);
  // The first poll may have the page read something again, and "Needs you" starts after the page.
  // One that never rests goes on to be counted.
  for (let tries = 0; tries < MAX_WAITS; tries++) {
    const requests = await requestsDuring(visit, () => sleep(QUIET_MS));
    if (requests.every((name) => name === LEDGER_POLL)) return;
  }
}

async function countWhileTyping(visit: Visit, path: string, field: RegExp): Promise<number> {
  await open(visit, path);
  const main = visit.page.getByRole('main');
  // A stake has no quote until an outcome is picked.
  for (const yes of await main.getByRole('radio', { name: /^Yes/ }).all()) await yes.press('Space');
  const input = main.getByRole('textbox', { name: field }).first();
  const requests = await requestsDuring(visit, async () => {
    await input.clear();
    await input.pressSequentially('12', { delay: KEYSTROKE_MS });
    await sleep(KEYSTROKE_MS);
  });
  const others = requests.filter((name) => name !== LEDGER_POLL);
  if (others.length > 0) console.error(`Typing on ${path} asks for ${others.join(', ')}`);
  return others.length;
}

/** A headless browser hides no tab, so the page is told what a browser would tell it. */
function hideTab(): void {
  Object.defineProperties(document, {
    hidden: { value: true },
    visibilityState: { value: 'hidden' },
  });
  document.dispatchEvent(new Event('visibilitychange', { bubbles: true }));
}

async function measure(scene: Scene): Promise<Traffic> {
  const { busy } = scene;
  using _ledgers = runLedgers(scene);
  await using visit = await startVisit(scene, { ledgerCloseMs: FAST_LEDGER_MS });
  const keystrokes =
    (await countWhileTyping(visit, `/creators/${busy.handle}`, /^Keys to buy/)) +
    (await countWhileTyping(visit, `/markets/${busy.poolId}`, /^Amount/)) +
    (await countWhileTyping(visit, '/commitments', /^Amount/));

  await open(visit, '/');
  const idle = await requestsDuring(visit, () => sleep(IDLE_LEDGERS * FAST_LEDGER_MS));
  await visit.page.evaluate(hideTab);
  // A request that was already on its way is not the hidden tab's.
  await sleep(LATENCY_MS);
  const hidden = await requestsDuring(visit, () => sleep(HIDDEN_LEDGERS * FAST_LEDGER_MS));
  return { idlePerLedger: idle.length / IDLE_LEDGERS, hidden: hidden.length, keystrokes };
}

function report(measured: Measured<Traffic>[]): string {
  const row = (name: string, figure: keyof Traffic, target: number): string[] => [
    name,
    String(target),
    ...measured.map(({ result }) =>
      judged(formatNumber(result[figure], target > 0 ? 1 : 0), result[figure] <= target),
    ),
  ];
  return table(
    ['Requests', 'Target', ...measured.map(({ size }) => size)],
    [
      row('Idle tab, a ledger', 'idlePerLedger', 1),
      row('Hidden tab', 'hidden', 0),
      row('Typing a trade, a stake and a commitment', 'keystrokes', 0),
    ],
  );
}

export const traffic: Part = definePart(measure, report);
