// Cuts made-up activity into the pages that getEvents would give.
import { hash } from 'node:crypto';
import type { SandboxConfig } from '#cli/sandbox-deployment.ts';
import { endOfLedgerId, eventId } from '#sandbox/ledger/events.ts';
import type { RpcResult } from '#sandbox/rough/faults.ts';
import { seededRandom } from '#testing/random.ts';
import { Activity } from './activity.ts';

/** One event a ledger makes a million last 58 days, so the periods of the rankings all differ. */
const LEDGER_SECONDS = 5;
export const START_TIME = 1_800_000_000;

const base64 = (hex: string): string => Buffer.from(hex, 'hex').toString('base64');

/** `total` events in full pages, then empty pages for ever. */
export function* eventPages(
  config: SandboxConfig,
  total: number,
  pageSize: number,
): Generator<RpcResult, never> {
  const firstLedger = config.deployLedger ?? 1;
  const latestLedger = firstLedger + total;
  const range = {
    latestLedger,
    latestLedgerCloseTime: START_TIME + total * LEDGER_SECONDS,
    oldestLedger: firstLedger,
    oldestLedgerCloseTime: START_TIME,
  };
  const activity = new Activity(config, seededRandom(1));
  const made = activity.events(total);
  for (let first = 0; first < total; first += pageSize) {
    const events = Array.from({ length: pageSize }, (_, index) => {
      const ledger = firstLedger + first + index;
      activity.time = START_TIME + (first + index) * LEDGER_SECONDS;
      const { contractId, topics, value } = made.next().value;
      return {
        type: 'contract',
        id: eventId(ledger, 1, 0, 0),
        ledger,
        ledgerClosedAt: new Date(activity.time * 1000).toISOString(),
        contractId,
        txHash: hash('sha256', String(ledger)),
        topic: topics.map(base64),
        value: base64(value),
      };
    });
    yield { ...range, events, cursor: events.at(-1)?.id };
  }
  for (;;) yield { ...range, events: [], cursor: endOfLedgerId(latestLedger) };
}
