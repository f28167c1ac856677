import { address as addressCodec } from '../calls/codec.ts';
import type { Chain } from '../chain.ts';
import { RpcError } from '../errors/errors.ts';
import { INVALID_REQUEST } from '../rpc/failures.ts';
import type { Network } from '../rpc/network.ts';
import type { Health } from '../rpc/replies.ts';
import type { EventFilter, EventStart, Rpc } from '../rpc/rpc.ts';
import { sleep } from '../sleep.ts';
import { type ChainEvent, decodeEvent } from './decode.ts';

export interface EventPage extends Health {
  events: ChainEvent[];
  cursor: string;
  isCaughtUp: boolean;
}

/** Of contracts in a filter, and of filters in a request. */
const GROUP_SIZE = 5;
/** Before each further try of a node that has yet to reach the start. */
const TRAILING_DELAYS_MS = [50, 150, 400, 900];

export function cursorLedger(cursor: string): number {
  return Number(BigInt(cursor.slice(0, cursor.indexOf('-'))) >> 32n);
}

/** The start or cursor lies before what the server retains, or after its latest ledger. */
export function isOutOfRange(error: unknown): boolean {
  return error instanceof RpcError && error.code === INVALID_REQUEST && !error.isTransient;
}

/** The refusal ends with the range that the node has, as `oldest - latest`. */
function isTrailing(error: unknown, start: EventStart): boolean {
  const latest = error instanceof RpcError && /\d+ - (\d+)/.exec(error.details ?? '')?.[1];
  const first = 'cursor' in start ? cursorLedger(start.cursor) : start.startLedger;
  return isOutOfRange(error) && Boolean(latest) && Number(latest) < first;
}

function inGroups<T>(items: T[]): T[][] {
  return Array.from({ length: Math.ceil(items.length / GROUP_SIZE) }, (_, index) =>
    items.slice(index * GROUP_SIZE, (index + 1) * GROUP_SIZE),
  );
}

function contractFilters(addresses: string[]): EventFilter[] {
  return inGroups(addresses).map((contractIds) => ({ type: 'contract', contractIds }));
}

/** Every event of the deployment's own contracts but `receipts`, whose news `commitments` repeats. */
export function deploymentFilters({ config }: Chain): EventFilter[] {
  const { receipts: _, ...contracts } = config.contracts;
  return contractFilters([...Object.values(contracts), ...Object.values(config.oracles)]);
}

/**
 * The events of `tokens` that name `account` as sender or recipient. A server uses its index only
 * when every filter of a request names contracts; otherwise it decodes the whole network's events.
 */
export function accountFilters(account: string, tokens: string[]): EventFilter[] {
  const topic = addressCodec.encode(account).toXdr('base64');
  const topics = [
    ['*', topic, '**'],
    ['*', '*', topic, '**'],
  ];
  return contractFilters(tokens).map((filter) => ({ ...filter, topics }));
}

async function readOnePage(
  network: Network,
  start: EventStart,
  filters: EventFilter[],
  limit: number,
): Promise<EventPage> {
  const delaysMs = [...TRAILING_DELAYS_MS];
  const ask = (): ReturnType<Rpc['getEvents']> =>
    network.rpc.getEvents(start, filters, limit).catch(async (error: unknown) => {
      const delayMs = delaysMs.shift();
      if (delayMs === undefined || !isTrailing(error, start)) throw error;
      await sleep(delayMs);
      return ask();
    });
  const { events, ...page } = await ask();
  return {
    ...page,
    events: events.map((event) => decodeEvent(network, event)),
    // A call scans at most 10,000 ledgers, so a short page alone does not mean the end.
    isCaughtUp: events.length < limit && cursorLedger(page.cursor) >= page.latestLedger,
  };
}

/** One request, unless the filters need more. The page then ends where the shortest answer does. */
export async function readEventPage(
  network: Network,
  start: EventStart,
  filters: EventFilter[],
  limit = 1000,
): Promise<EventPage> {
  const pages = await Promise.all(
    inGroups(filters).map((group) => readOnePage(network, start, group, limit)),
  );
  const shortest = pages.reduce((a, b) => (b.cursor < a.cursor ? b : a));
  if (pages.length === 1) return shortest;
  const byId = new Map(pages.flatMap(({ events }) => events).map((event) => [event.id, event]));
  const events = [...byId.values()].filter(({ id }) => id <= shortest.cursor);
  return { ...shortest, events: events.sort((a, b) => (a.id < b.id ? -1 : 1)) };
}
