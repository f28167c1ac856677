// From the close of the ledger that holds a stake until the page shows it, with the new balance.
import { setTimeout as sleep } from 'node:timers/promises';
import { holdLedger } from '#client/sandbox/controls.ts';
import { waitUntilLoaded } from '#e2e/support/browser.ts';
import { definePart, type Measured, type Part, type Scene } from './part.ts';
import { formatNumber, judged, median, table } from './report.ts';
import { PUBLIC_LEDGER_MS, startVisit, type Visit } from './visit.ts';

const TARGET_MS = 1000;
const SAMPLES = 9;
/** The closes are spread over more than one poll, so that some land just after it has asked. */
const SPREAD_MS = 700;

/** Runs in the page. Resolves with the time, once it says "Confirmed" beside another balance. */
function awaitConfirmation(): Promise<number> {
  const text = (selector: string): string => document.querySelector(selector)?.textContent ?? '';
  const balance = (): string | undefined => /Balance [\d,.]+/.exec(text('main'))?.[0];
  const before = balance();
  return new Promise((resolve) => {
    const check = (): void => {
      const isUpdated = balance() !== undefined && balance() !== before;
      if (isUpdated && text('[role=dialog]').includes('Confirmed')) resolve(Date.now());
      else requestAnimationFrame(check);
    };
    check();
  });
}

async function stake(
  { world }: Scene,
  { page, requests }: Visit,
  delayMs: number,
): Promise<number> {
  const form = page.getByRole('form', { name: 'Stake' });
  await form.getByRole('radio', { name: /^Yes/ }).press('Space');
  await form.getByRole('textbox', { name: 'Amount' }).fill('1');
  await form.getByRole('button', { name: /^Stake/ }).click();

  await holdLedger(world.chain, true);
  const from = requests.length;
  await page.getByRole('button', { name: 'Confirm and sign' }).click();
  const confirming = page.evaluate(awaitConfirmation);
  while (!requests.includes('getTransaction', from)) await sleep(5);
  await sleep(delayMs);
  const closedAt = Date.now();
  await holdLedger(world.chain, false);
  const ms = (await confirming) - closedAt;
  await page.getByRole('button', { name: 'Done' }).click();
  return ms;
}

async function measure(scene: Scene): Promise<number[]> {
  await using visit = await startVisit(scene, { ledgerCloseMs: PUBLIC_LEDGER_MS });
  await visit.page.goto(`/markets/${scene.busy.poolId}`);
  await waitUntilLoaded(visit.page);
  const times: number[] = [];
  for (let sample = 0; sample < SAMPLES; sample++) {
    times.push(await stake(scene, visit, (sample / SAMPLES) * SPREAD_MS));
  }
  return times;
}

function report(measured: Measured<number[]>[]): string {
  const row = (name: string, pick: (times: number[]) => number): string[] => [
    name,
    `${formatNumber(TARGET_MS)} ms`,
    ...measured
      .map(({ result }) => pick(result))
      .map((ms) => judged(`${formatNumber(ms)} ms`, ms <= TARGET_MS)),
  ];
  return table(
    ['Ledger close to "Confirmed" and new balance', 'Target', ...measured.map(({ size }) => size)],
    [row('Median', median), row(`Slowest of ${SAMPLES}`, (times) => Math.max(...times))],
  );
}

export const confirmation: Part = definePart(measure, report);
