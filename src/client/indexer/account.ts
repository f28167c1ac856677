// All that an account has paid and been paid, which the indexer keeps in two feeds.
import type { Chain } from '../chain.ts';
import type { Feed } from './feeds.ts';
import { type FeedEvent, type History, readEvents } from './history.ts';
import { MAX_PAGE_SIZE } from './params.ts';

/** Of each feed. Both together stay within an indexer's default limit of requests for a minute. */
export const MAX_ACCOUNT_EVENTS = 20_000;

export interface AccountEvents {
  /** Newest first. */
  events: FeedEvent[];
  /** There are older ones. */
  hasMore: boolean;
}

export const feedsOfAccount = (account: string): Feed[] => [
  `account/${account}`,
  `withdrawals/${account}`,
];

async function readFeed(
  chain: Chain,
  feed: Feed,
  transactions: number,
): Promise<History<AccountEvents>> {
  // An event that arrives between two pages shifts the feed, which would repeat one.
  const byId = new Map<string, FeedEvent>();
  const hashes = new Set<string>();
  for (let offset = 0; ; offset += MAX_PAGE_SIZE) {
    const page = await readEvents(chain, { feed, offset, limit: MAX_PAGE_SIZE });
    for (const event of page.data.items) {
      byId.set(event.id, event);
      hashes.add(event.txHash);
    }
    const read = offset + MAX_PAGE_SIZE;
    const hasMore = read < page.data.total;
    // One transaction more than was asked for shows that the last of those is whole.
    if (!hasMore || hashes.size > transactions || read >= MAX_ACCOUNT_EVENTS)
      return { ...page, data: { events: [...byId.values()], hasMore } };
  }
}

/** The events of at least the newest `transactions`. Falls back to RPC's recent events. */
export async function readAccountEvents(
  chain: Chain,
  account: string,
  transactions: number,
): Promise<History<AccountEvents>> {
  const [own, withdrawals] = await Promise.all([
    readFeed(chain, `account/${account}`, transactions),
    readFeed(chain, `withdrawals/${account}`, transactions),
  ]);
  const events = [...own.data.events, ...withdrawals.data.events];
  const poorer = withdrawals.indexerError || withdrawals.sync.isBehind ? withdrawals : own;
  return {
    ...poorer,
    data: {
      events: events.sort((a, b) => (a.id < b.id ? 1 : -1)),
      hasMore: own.data.hasMore || withdrawals.data.hasMore,
    },
  };
}
