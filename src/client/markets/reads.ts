import type { Call } from '../calls/contract.ts';
import {
  CONTRACT_PAGE_SIZE,
  type ContractPage,
  readList,
  readPagesBetween,
  type Slice,
} from '../calls/pages.ts';
import { read } from '../calls/read.ts';
import type { Chain } from '../chain.ts';
import type { CategoryStatisticsV1, Pool, UserPool } from '../generated/markets.ts';
import type { RuledPool } from './lifecycle.ts';

/** Every pool that `user` has staked in, latest first. */
export async function readUserPools(chain: Chain, user: string): Promise<UserPool[]> {
  const items = await readList((cursor, limit) =>
    read(chain, chain.markets.get_user_pools({ user, cursor, limit })),
  );
  // A stake made between two pages shifts the list, which would repeat a pool.
  return [...new Map(items.map((item) => [item.pool.pool_id, item])).values()];
}

function readByIds<Item>(
  chain: Chain,
  ids: bigint[],
  ask: (args: { pool_ids: bigint[] }) => Call<Item[]>,
): Promise<Item[]> {
  return readPagesBetween(0, ids.length, (cursor) =>
    read(chain, ask({ pool_ids: ids.slice(cursor, cursor + CONTRACT_PAGE_SIZE) })),
  );
}

export function readPoolsById(chain: Chain, ids: bigint[]): Promise<Pool[]> {
  return readByIds(chain, ids, chain.markets.get_pools_by_id);
}

/** Gives each pool the time by which its answer is due, without the text of its rules. */
export async function withAnswerTimes<Each extends Pool>(
  chain: Chain,
  version: number,
  pools: Each[],
): Promise<(Each & RuledPool)[]> {
  if (version < 2) return pools;
  const ids = pools.map(({ pool_id }) => pool_id);
  const times = await readByIds(chain, ids, chain.markets.get_answer_times);
  return pools.map((pool, index) => ({
    ...pool,
    rules: { text: '', answer_by: times[index] ?? pool.end_time },
  }));
}

/** Newest first, less those in `skipping`. Ids are dense, so a slice's own can be worked out. */
export async function readNewestPools(
  chain: Chain,
  { offset, limit }: Slice,
  skipping: Promise<ReadonlySet<bigint>>,
): Promise<ContractPage<Pool>> {
  const call = chain.markets.get_pools({
    cursor: offset,
    limit: Math.min(limit, CONTRACT_PAGE_SIZE),
  });
  const [{ items, total_count: count }, skipped] = await Promise.all([read(chain, call), skipping]);
  const listed = Array.from({ length: count }, (_, index) => BigInt(count - 1 - index)).filter(
    (id) => !skipped.has(id),
  );
  const ids = listed.slice(offset, offset + limit);
  const byId = new Map(items.map((pool) => [pool.pool_id, pool]));
  const lacking = ids.filter((id) => !byId.has(id));
  for (const pool of await readPoolsById(chain, lacking)) byId.set(pool.pool_id, pool);
  return { items: ids.flatMap((id) => byId.get(id) ?? []), total_count: listed.length };
}

/** Most staked first. A category that only pools in `hiding` use is their text, and is left out. */
export async function readCategories(
  chain: Chain,
  hiding: Promise<ReadonlySet<bigint>>,
): Promise<CategoryStatisticsV1[]> {
  const [categories, hidden] = await Promise.all([
    readList((cursor, limit) => read(chain, chain.markets.get_categories({ cursor, limit }))),
    hiding,
  ]);
  // A number can be hidden before any pool has it.
  const count = hidden.size > 0 ? await read(chain, chain.markets.get_pool_count()) : 0;
  const hiddenPools = await readPoolsById(
    chain,
    [...hidden].filter((id) => id < count),
  );
  const hiddenIn = (name: string): number =>
    hiddenPools.filter(({ category }) => category === name).length;
  return categories
    .filter(({ category, market_count }) => market_count > hiddenIn(category))
    .sort(
      (a, b) =>
        Number(b.total_volume - a.total_volume) || b.participant_count - a.participant_count,
    );
}
