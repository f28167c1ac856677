// The list's filters as they stand in the URL, as the indexer takes them, and as a test of one pool.
import type { Pool } from '#client/generated/markets.ts';
import { type Params, poolSorts } from '#client/indexer/params.ts';
import { searchable, searchWords } from '#client/indexer/search.ts';
import { normaliseLabel } from '#client/markets/labels.ts';
import { statusOf } from '#client/markets/lifecycle.ts';
import { resolveWallClock } from '#ui/fields/local-time.ts';

export const FILTERS = {
  q: '',
  status: ['any', 'open', 'closed', 'disputed', 'resolved', 'cancelled', 'archived'],
  category: '',
  tag: '',
  /** Closing dates in the user's zone, both included. */
  from: '',
  to: '',
  sort: poolSorts,
} as const;

export interface Filters extends Record<'q' | 'category' | 'tag' | 'from' | 'to', string> {
  status: (typeof FILTERS.status)[number];
  sort: (typeof poolSorts)[number];
}

export type Search = Omit<Params['pools'], 'offset' | 'limit' | 'creator' | 'token' | 'sort'> & {
  sort?: Filters['sort'];
};

const STATUSES: Record<Filters['status'], Search['status']> = {
  any: undefined,
  open: 'Active',
  closed: 'Ended',
  disputed: 'Disputed',
  resolved: 'Resolved',
  cancelled: 'Cancelled',
  archived: 'Closed',
};

/** Undefined for text that is no date. A date before 1970 counts as its start. */
function instantOf(date: string, time: string, seconds = 0): number | undefined {
  const instant = resolveWallClock(`${date}T${time}`)?.instant;
  return instant === undefined ? undefined : Math.max(0, instant + seconds);
}

/** Undefined when nothing is asked but the newest pools, which the contract lists by itself. */
export function toSearch({
  q,
  status,
  category,
  tag,
  from,
  to,
  sort,
}: Filters): Search | undefined {
  // As a word, the 8 of "#8" would be found in every date and price.
  const numericTag = tag ? undefined : /^#(\d{1,10})$/.exec(q.trim())?.[1];
  const search: Search = {
    search: numericTag ? undefined : q.trim() || undefined,
    status: STATUSES[status],
    category: category || undefined,
    tag: numericTag ?? (normaliseLabel(tag) || undefined),
    closesAfter: instantOf(from, '00:00'),
    closesBefore: instantOf(to, '23:59', 59),
    sort: sort === 'newest' ? undefined : sort,
  };
  return Object.values(search).some((value) => value !== undefined) ? search : undefined;
}

function matches(pool: Pool, search: Search, now: bigint): boolean {
  const { status, category, tag, closesAfter = 0, closesBefore = Infinity } = search;
  const text = searchable(pool.description, ...pool.outcomes, pool.category, ...pool.tags);
  return (
    searchWords(search.search).every((word) => text.includes(word)) &&
    (status === undefined || status === statusOf(pool, now)) &&
    (category === undefined || category === pool.category) &&
    (tag === undefined || pool.tags.includes(tag)) &&
    pool.end_time >= closesAfter &&
    pool.end_time <= closesBefore
  );
}

/** The search over pools already in hand, for when there is no indexer. Ties keep their order. */
export function searchAmong(pools: Pool[], search: Search, now: bigint, baseToken: string): Pool[] {
  const isOpen = (pool: Pool): number => Number(statusOf(pool, now) === 'Active');
  const isStaked = (pool: Pool): number => Number(pool.total_stake > 0n);
  // Amounts of different tokens cannot be compared, so those in the base token come first.
  const isBase = (pool: Pool): number => Number(pool.token === baseToken);
  const orders: Record<Filters['sort'], (a: Pool, b: Pool) => number> = {
    newest: (a, b) => Number(b.pool_id - a.pool_id),
    closing: (a, b) =>
      isOpen(b) - isOpen(a) || isStaked(b) - isStaked(a) || Number(a.end_time - b.end_time),
    volume: (a, b) =>
      isStaked(b) - isStaked(a) || isBase(b) - isBase(a) || Number(b.total_stake - a.total_stake),
    participants: (a, b) => b.participant_count - a.participant_count,
  };
  return pools.filter((pool) => matches(pool, search, now)).sort(orders[search.sort ?? 'newest']);
}
