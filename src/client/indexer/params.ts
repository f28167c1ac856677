// What the indexer can be asked. The service validates requests against these types.
import type { Feed } from './feeds.ts';
import type { IndexedCommitment, IndexedPool } from './replies.ts';

export const DEFAULT_PAGE_SIZE = 20;
export const MAX_PAGE_SIZE = 100;
/** Of every list but a feed, whose pages all cost the same. */
export const MAX_OFFSET = 10_000;
export const MAX_SEARCH_LENGTH = 256;
export const MAX_TRENDS = 50;

export const creatorSorts = ['newest', 'price', 'volume', 'holders', 'traded'] as const;
export const poolSorts = ['newest', 'closing', 'volume', 'participants'] as const;
/** The `pressing` order is a pool's pot over its time left plus this, so seconds do not outweigh money. */
export const PRESSING_SECONDS = 86_400;
export const rankingKinds = ['winnings', 'winRate', 'profit'] as const;
/** The last 24 hours, 7 days or 30 days on the ledger's clock, or all time. */
export const periods = ['day', 'week', 'month', 'all'] as const;
export type Period = (typeof periods)[number];

export interface Paging {
  offset?: number;
  limit?: number;
}

interface Searching extends Paging {
  search?: string;
}

/** Times are Unix seconds. An empty text is the same as none. */
export interface Params {
  /** `search` matches when each of its words is in the handle or name, or starts the address. */
  creators: Searching & { sort?: (typeof creatorSorts)[number] };
  /** Up to `MAX_TRENDS` addresses. */
  trends: { creators: string[] };
  holders: Paging & { creator: string };
  /** `search` looks in the question, outcomes, category and tags. */
  pools: Searching & {
    status?: IndexedPool['status'];
    category?: string;
    tag?: string;
    creator?: string;
    token?: string;
    /** Both bounds are inclusive. */
    closesAfter?: number;
    closesBefore?: number;
    sort?: (typeof poolSorts)[number] | 'pressing';
  };
  rankings: Paging & { by?: (typeof rankingKinds)[number]; period?: Period; minBets?: number };
  commitments: Paging & {
    status?: IndexedCommitment['status'];
    owner?: string;
    /** The start of an id. */
    id?: string;
  };
  profit: { account: string };
  totals: Record<string, never>;
  events: Paging & { feed: Feed; order?: 'newest' | 'oldest' };
  series: { feed: Feed; since?: number };
}
