// From the close of the ledger that holds a stake until the page shows it, with the new balance.
import { setTimeout as sleep } from 'node:timers/promises';
import { holdLedger } from '#client/sandbox/controls.ts';
import { waitUntilLoaded } from '#e2e/support/browser.ts';
import { definePart, type Measured, type Part, type Scene } from './part.ts';
import { formatNumber, judged, median, table } from './report.ts';
import { PUBLIC_LEDGER_MS, startVisit, type Visit } from './visit.ts';

const MEDIAN_TARGET_MS = 350;
const SLOWEST_TARGET_MS = 1000;
const SAMPLES = 9;
/** How long a transaction waits for its ledger: a little over half the time between two. */
const WAIT_MS = 3000;
/** Long enough for whatever an answer sets off. */
const SETTLE_MS = 800;
const LOOK_UP = 'getTransaction';
const LEDGER_POLL = 'getEvents';

interface Sample {
  ms: number;
  /** From the signature until the page is at rest, less the ledger's poll. */
  requests: number;
}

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

/** Resolves when the page next asks for `name`. */
async function nextRequest({ requests }: Visit, name: string): Promise<void> {
  const from = requests.length;
  while (!requests.includes(name, from)) await sleep(2);
}

/** `phase`, from 0 to 1, is where between two look-ups the ledger closes. */
async function stake({ world }: Scene, visit: Visit, phase: number): Promise<Sample> {
  const { page, requests } = visit;
  const form = page.getByRole('form', { name: 'Stake' });
  await form.getByRole('radio', { name: /^Yes/ }).press('Space');
  await form.getByRole('textbox', { name: 'Amount' }).fill('1');
  await form.getByRole('button', { name: /^Stake/ }).click();

  await holdLedger(world.chain, true);
  const from = requests.length;
  const sent = nextRequest(visit, LOOK_UP);
  await page.getByRole('button', { name: 'Confirm and sign' }).click();
  const confirming = page.evaluate(awaitConfirmation);
  await sent;
  const sentAt = Date.now();
  let lookUps = 0;
  for (; Date.now() - sentAt < WAIT_MS; lookUps++) await nextRequest(visit, LOOK_UP);
  await sleep((phase * (Date.now() - sentAt)) / lookUps);
  const closedAt = Date.now();
  await holdLedger(world.chain, false);
  const ms = (await confirming) - closedAt;
  await page.getByRole('button', { name: 'Done' }).click();
  await nextRequest(visit, LEDGER_POLL);
  await sleep(SETTLE_MS);
  return { ms, requests: requests.slice(from).filter((name) => name !== LEDGER_POLL).length };
}

async function measure(scene: Scene): Promise<Sample[]> {
  await using visit = await startVisit(scene, { ledgerCloseMs: PUBLIC_LEDGER_MS });
  await visit.page.goto(`/markets/${scene.busy.poolId}`);
  await waitUntilLoaded(visit.page);
  const samples: Sample[] = [];
  while (samples.length < SAMPLES) {
    samples.push(await stake(scene, visit, (samples.length + 0.5) / SAMPLES));
  }
  return samples;
}

function report(measured: Measured<Sample[]>[]): string {
  const row = (name: string, target: number, pick: (times: number[]) => number): string[] => [
    name,
    `${formatNumber(target)} ms`,
    ...measured
      .map(({ result }) => pick(result.map(({ ms }) => ms)))
      .map((ms) => judged(`${formatNumber(ms)} ms`, ms <= target)),
  ];
  return table(
    ['Ledger close to "Confirmed" and new balance', 'Target', ...measured.map(({ size }) => size)],
    [
      row('Median', MEDIAN_TARGET_MS, median),
      row(`Slowest of ${SAMPLES}`, SLOWEST_TARGET_MS, (times) => Math.max(...times)),
      [
        'Requests from the signature on, median',
        '',
        ...measured.map(({ result }) => String(median(result.map(({ requests }) => requests)))),
      ],
    ],
  );
}

export const confirmation: Part = definePart(measure, report);
