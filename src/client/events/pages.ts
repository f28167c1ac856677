import { address as addressCodec } from '../calls/codec.ts';
import type { Chain } from '../chain.ts';
import { RpcError } from '../errors/errors.ts';
import type { Network } from '../rpc/network.ts';
import type { Health } from '../rpc/replies.ts';
import type { EventFilter, EventStart } from '../rpc/rpc.ts';
import { type ChainEvent, decodeEvent } from './decode.ts';

export interface EventPage extends Health {
  events: ChainEvent[];
  cursor: string;
  isCaughtUp: boolean;
}

const CONTRACTS_PER_FILTER = 5;
const OUT_OF_RANGE = -32600;

export function cursorLedger(cursor: string): number {
  return Number(BigInt(cursor.slice(0, cursor.indexOf('-'))) >> 32n);
}

/** The start or cursor lies before what the server retains, or after its latest ledger. */
export function isOutOfRange(error: unknown): boolean {
  return error instanceof RpcError && error.code === OUT_OF_RANGE;
}

function contractFilters(addresses: string[]): EventFilter[] {
  const filters: EventFilter[] = [];
  for (let start = 0; start < addresses.length; start += CONTRACTS_PER_FILTER) {
    filters.push({
      type: 'contract',
      contractIds: addresses.slice(start, start + CONTRACTS_PER_FILTER),
    });
  }
  return filters;
}

/** Every event of the deployment's own contracts. */
export function deploymentFilters({ config }: Chain): EventFilter[] {
  return contractFilters([...Object.values(config.contracts), ...Object.values(config.oracles)]);
}

/** Any contract's events that name `account` where a token names a sender or a recipient. */
export function accountFilter(account: string): EventFilter {
  const topic = addressCodec.encode(account).toXdr('base64');
  return {
    type: 'contract',
    topics: [
      ['*', topic, '**'],
      ['*', '*', topic, '**'],
    ],
  };
}

export async function readEventPage(
  network: Network,
  start: EventStart,
  filters: EventFilter[],
  limit = 1000,
): Promise<EventPage> {
  const { events, ...page } = await network.rpc.getEvents(start, filters, limit);
  return {
    ...page,
    events: events
      .filter((event) => event.inSuccessfulContractCall)
      .map((event) => decodeEvent(network, event)),
    // A call scans at most 10,000 ledgers, so a short page alone does not mean the end.
    isCaughtUp: events.length < limit && cursorLedger(page.cursor) >= page.latestLedger,
  };
}
