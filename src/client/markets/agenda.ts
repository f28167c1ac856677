// Undecided pools by what they wait for.
import { CONTRACT_PAGE_SIZE } from '../calls/pages.ts';
import { read } from '../calls/read.ts';
import type { Chain } from '../chain.ts';
import type { Pool, Task } from '../generated/markets.ts';

const END_OF_TIME = 2n ** 64n - 1n;

export interface AgendaFilter {
  tasks: Task[];
  /** The range, ends included, in which the task falls due. Either end may be left open. */
  from?: bigint;
  to?: bigint;
  /** Stops after this many requests. */
  maxPages?: number;
}

async function readWith(
  chain: Chain,
  method: 'get_agenda' | 'get_staked_agenda',
  { tasks, from = 0n, to = END_OF_TIME, maxPages = Infinity }: AgendaFilter,
): Promise<Pool[]> {
  const pools: Pool[] = [];
  for (let cursor = 0, total = Infinity, pages = 0; cursor < total && pages < maxPages; pages++) {
    const asked = { tasks, from_ts: from, to_ts: to, cursor, limit: CONTRACT_PAGE_SIZE };
    const page = await read(chain, chain.markets[method](asked));
    pools.push(...page.items);
    cursor = page.next_cursor;
    total = page.total_count;
  }
  return pools;
}

/** Oldest first. One call looks at over 12,000 pools. */
export function readAgenda(chain: Chain, filter: AgendaFilter): Promise<Pool[]> {
  return readWith(chain, 'get_agenda', filter);
}

/** Tokens' smallest units are not worth the same, but any real pot outweighs a pool of dust. */
export const byLargestPot = (a: Pool, b: Pool): number => Number(b.total_stake - a.total_stake);

/** Only the pools that hold a stake, largest first. `version` is that of the markets contract. */
export async function readStakedAgenda(
  chain: Chain,
  version: number,
  filter: AgendaFilter,
): Promise<Pool[]> {
  const pools = await readWith(chain, version >= 2 ? 'get_staked_agenda' : 'get_agenda', filter);
  return pools.filter(({ total_stake }) => total_stake > 0n).sort(byLargestPot);
}
