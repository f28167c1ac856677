import * as v from 'valibot';
import { keptBigint, type KeptFormat } from '../kept/kept.ts';

/** Of each kind. Each is read from the ledger wherever the list is shown. */
export const MAX_WATCHED = 50;

/** Newest first. */
export interface Watchlist {
  pools: bigint[];
  /** Their addresses. */
  creators: string[];
}

export type Watchable = { pool: bigint } | { creator: string };

const poolId = v.pipe(keptBigint, v.minValue(0n), v.maxValue(2n ** 64n - 1n));
const address = v.pipe(v.string(), v.regex(/^[GC][A-Z2-7]{55}$/));

export const WATCHLIST: KeptFormat<Watchlist> = {
  name: 'watchlist',
  version: 1,
  scope: 'deployment',
  schema: v.object({
    pools: v.pipe(v.array(poolId), v.maxLength(MAX_WATCHED)),
    creators: v.pipe(v.array(address), v.maxLength(MAX_WATCHED)),
  }),
  empty: { pools: [], creators: [] },
};

export function isWatched({ pools, creators }: Watchlist, item: Watchable): boolean {
  return 'pool' in item ? pools.includes(item.pool) : creators.includes(item.creator);
}

const toggled = <T>(items: T[], item: T): T[] =>
  items.includes(item) ? items.filter((other) => other !== item) : [item, ...items];

export function toggleWatched(list: Watchlist, item: Watchable): Watchlist {
  return 'pool' in item
    ? { ...list, pools: toggled(list.pools, item.pool) }
    : { ...list, creators: toggled(list.creators, item.creator) };
}
