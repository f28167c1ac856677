// The deployment's latest events, straight from RPC, for when there is no indexer to ask.
import type { Chain } from '../chain.ts';
import type { ChainEvent } from '../events/decode.ts';
import { deploymentFilters, readEventPage } from '../events/pages.ts';
import type { EventStart } from '../rpc/rpc.ts';

/** About half a day: what one getEvents call scans, less a margin for ledgers that close meanwhile. */
const WINDOW_LEDGERS = 9000;
const MAX_EVENTS = 2000;
const MAX_PAGES = 4;

export interface RecentEvents {
  /** Oldest first. */
  events: ChainEvent[];
  isCaughtUp: boolean;
  /** The oldest were dropped, since there were too many to keep. */
  isCut: boolean;
  next: EventStart;
}

interface Tail {
  known?: RecentEvents;
  reading?: Promise<RecentEvents>;
  /** The latest ledger that had been seen when `reading` began. */
  askedAt?: number;
}

const tails = new WeakMap<Chain, Tail>();

/** Callers that ask together share one read, and a later one fetches only what is new. */
export function readRecentEvents(chain: Chain): Promise<RecentEvents> {
  const tail = tails.get(chain) ?? {};
  tails.set(chain, tail);
  const { latest } = chain.rpc.progress;
  if (tail.reading && latest > (tail.askedAt ?? 0)) {
    // The read under way may predate what this caller has heard of.
    const readAgain = (): Promise<RecentEvents> => tail.reading ?? readRecentEvents(chain);
    return tail.reading.then(readAgain, readAgain);
  }
  tail.askedAt = latest;
  tail.reading ??= readAfter(chain, tail.known)
    .then((recent) => (tail.known = recent))
    .finally(() => (tail.reading = undefined));
  return tail.reading;
}

function readAfter(chain: Chain, known: RecentEvents | undefined): Promise<RecentEvents> {
  // After a failure the window is found afresh, since the cursor may have left RPC's retention.
  return known ? extend(chain, known).catch(() => readWindow(chain)) : readWindow(chain);
}

async function readWindow(chain: Chain): Promise<RecentEvents> {
  const { latestLedger, oldestLedger } = await chain.rpc.getHealth();
  const startLedger = Math.max(oldestLedger, latestLedger - WINDOW_LEDGERS);
  return extend(chain, { events: [], isCaughtUp: false, isCut: false, next: { startLedger } });
}

async function extend(chain: Chain, known: RecentEvents): Promise<RecentEvents> {
  let { events, isCut, next } = known;
  let isCaughtUp = false;
  for (let count = 0; count < MAX_PAGES && !isCaughtUp; count++) {
    const page = await readEventPage(chain, next, deploymentFilters(chain));
    isCut ||= events.length + page.events.length > MAX_EVENTS;
    events = [...events, ...page.events].slice(-MAX_EVENTS);
    next = { cursor: page.cursor };
    isCaughtUp = page.isCaughtUp;
  }
  return { events, isCaughtUp, isCut, next };
}
