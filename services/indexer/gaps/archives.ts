// Old ledgers, from whichever server has them. One that keeps a long history answers getEvents. A
// public archive has only whole ledgers, through getLedgers.
import type { Chain } from '#client/chain.ts';
import type { Config } from '#client/config.ts';
import { RpcError, WrongNetworkError } from '#client/errors/errors.ts';
import type { ChainEvent } from '#client/events/decode.ts';
import { deploymentFilters, readEventPage } from '#client/events/pages.ts';
import type { EventStart } from '#client/rpc/rpc.ts';
import { connectToEach } from '../following/source.ts';
import { lastWholeLedger } from '../store/event-ids.ts';
import type { Gap } from '../store/progress.ts';
import { type Found, ledgerReader, type RangeReader } from './ledgers.ts';

function eventReader(chain: Chain): RangeReader {
  return async ({ firstLedger, lastLedger }) => {
    const events: ChainEvent[] = [];
    for (let start: EventStart = { startLedger: firstLedger }; ;) {
      const page = await readEventPage(chain, start, deploymentFilters(chain));
      events.push(...page.events);
      const end = Math.min(lastWholeLedger(page), lastLedger);
      if (end >= firstLedger) {
        return {
          firstLedger,
          lastLedger: end,
          events: events.filter(({ ledger }) => ledger <= end),
        };
      }
      if (page.events.length === 0) throw new Error('getEvents gave an empty page and stood still');
      start = { cursor: page.cursor };
    }
  };
}

/** The server does not have the ledger, or the method. */
function isRefusal(error: unknown): error is RpcError {
  return error instanceof RpcError && !error.isTransient && !(error instanceof WrongNetworkError);
}

/** The two methods name their range in different words. */
function oldestIn({ details = '' }: RpcError): number {
  const [, ofLedgers, ofEvents] = /oldest ledger: (\d+)|(\d+) - \d+/.exec(details) ?? [];
  return Number(ofLedgers ?? ofEvents ?? Infinity);
}

export class Archives {
  /** The one that last had something leads. */
  #readers: RangeReader[];

  constructor(config: Config, archiveUrl?: string) {
    const servers = connectToEach(config, ...(archiveUrl ? [archiveUrl] : []));
    this.#readers = [...servers.map(eventReader), ...servers.map(ledgerReader)];
  }

  /** The start of `gap`, or else the earliest part that a server has. Undefined if all say no. */
  async read(gap: Gap): Promise<Found | undefined> {
    const failures: unknown[] = [];
    const tries = this.#readers.map((reader) => ({ reader, firstLedger: gap.firstLedger }));
    for (let next = tries.shift(); next; next = tries.shift()) {
      const { reader, firstLedger } = next;
      try {
        const found = await reader({ ...gap, firstLedger });
        this.#readers = [reader, ...this.#readers.filter((each) => each !== reader)];
        return found;
      } catch (error) {
        if (!isRefusal(error)) failures.push(error);
        const oldest = isRefusal(error) ? oldestIn(error) : Infinity;
        if (oldest > firstLedger && oldest <= gap.lastLedger)
          tries.push({ reader, firstLedger: oldest });
      }
    }
    if (failures.length > 0) throw failures[0];
    return undefined;
  }
}
