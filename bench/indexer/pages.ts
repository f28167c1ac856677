// Cuts made-up activity into the pages that getEvents would give.
import { hash } from 'node:crypto';
import type { SandboxConfig } from '#cli/sandbox-deployment.ts';
import { endOfLedgerId, eventId } from '#sandbox/ledger/events.ts';
import type { RpcResult } from '#sandbox/rough/faults.ts';
import { seededRandom } from '#testing/random.ts';
import { Activity, EVENT_SECONDS, type MadeEvent } from './activity.ts';

export const START_TIME = 1_800_000_000;

const base64 = (hex: string): string => Buffer.from(hex, 'hex').toString('base64');

const FLOOD_SHARE = 0.03;

/** `size` events of every kind, a flood of withdrawals, and then the former for as long as is asked. */
export class History {
  /** How many events have been made. */
  length = 0;
  readonly size: number;
  readonly floodEnd: number;
  readonly #firstLedger: number;
  readonly #activity: Activity;
  readonly #made: ReturnType<Activity['events']>;

  constructor(config: SandboxConfig, size: number) {
    this.size = size;
    this.floodEnd = size + Math.round(size * FLOOD_SHARE);
    this.#firstLedger = config.deployLedger ?? 1;
    this.#activity = new Activity(config, seededRandom(1), size);
    this.#made = this.#activity.events();
  }

  skip(count: number): void {
    while (count-- > 0) this.#next();
  }

  /** The next `count` events, from a server whose latest ledger holds event number `latest`. */
  page(count: number, latest: number): RpcResult {
    const events = Array.from({ length: count }, () => {
      const ledger = this.#firstLedger + this.length;
      const { contractId, topics, value } = this.#next();
      return {
        type: 'contract',
        id: eventId(ledger, 1, 0, 0),
        ledger,
        ledgerClosedAt: new Date(this.#activity.time * 1000).toISOString(),
        contractId,
        txHash: hash('sha256', String(ledger)),
        topic: topics.map(base64),
        value: base64(value),
      };
    });
    return {
      events,
      cursor: endOfLedgerId(this.#firstLedger + this.length - 1),
      latestLedger: this.#firstLedger + latest - 1,
      latestLedgerCloseTime: START_TIME + (latest - 1) * EVENT_SECONDS,
      oldestLedger: this.#firstLedger,
      oldestLedgerCloseTime: START_TIME,
    };
  }

  #next(): MadeEvent {
    const isFlood = this.length >= this.size && this.length < this.floodEnd;
    this.#activity.time = START_TIME + this.length++ * EVENT_SECONDS;
    return isFlood ? this.#activity.withdrawal() : this.#made.next().value;
  }
}
