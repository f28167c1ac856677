import { read } from '../calls/read.ts';
import type { Chain } from '../chain.ts';
import type { Pool, Task, UserPool } from '../generated/markets.ts';
import { MAX_PAGE_SIZE } from './limits.ts';

const END_OF_TIME = 2n ** 64n - 1n;
/** Pages fetched at once for a user with many positions. */
const PARALLEL_PAGES = 4;

export interface AgendaFilter {
  tasks: Task[];
  /** The range, ends included, in which the task falls due. Either end may be left open. */
  from?: bigint;
  to?: bigint;
  /** Skips the pools before this one. */
  firstId?: bigint;
  /** Stops once it has this many. */
  limit?: number;
}

/** Undecided pools by what they wait for, oldest first. One call looks at over 12,000 pools. */
export async function readAgenda(
  chain: Chain,
  { tasks, from = 0n, to = END_OF_TIME, firstId = 0n, limit = Infinity }: AgendaFilter,
): Promise<Pool[]> {
  const pools: Pool[] = [];
  for (let cursor = Number(firstId), total = Infinity; cursor < total && pools.length < limit;) {
    const room = Math.min(MAX_PAGE_SIZE, limit - pools.length);
    const call = chain.markets.get_agenda({ tasks, from_ts: from, to_ts: to, cursor, limit: room });
    const page = await read(chain, call);
    pools.push(...page.items);
    cursor = page.next_cursor;
    total = page.total_count;
  }
  return pools;
}

/** Every pool that `user` has staked in, latest first. */
export async function readUserPools(chain: Chain, user: string): Promise<UserPool[]> {
  const readPage = (cursor: number): Promise<{ items: UserPool[]; total_count: number }> =>
    read(chain, chain.markets.get_user_pools({ user, cursor, limit: MAX_PAGE_SIZE }));
  const first = await readPage(0);
  const pages = [first];
  const pageCount = Math.ceil(first.total_count / MAX_PAGE_SIZE);
  while (pages.length < pageCount) {
    const length = Math.min(PARALLEL_PAGES, pageCount - pages.length);
    const cursors = Array.from({ length }, (_, index) => (pages.length + index) * MAX_PAGE_SIZE);
    pages.push(...(await Promise.all(cursors.map(readPage))));
  }
  // A stake made between two pages shifts the list, which would repeat a pool.
  const byId = new Map(
    pages.flatMap(({ items }) => items).map((item) => [item.pool.pool_id, item]),
  );
  return [...byId.values()];
}
