// The contract keeps no list of a pool's participants, so who holds what is added up from events.
import type { Chain } from '../chain.ts';
import { type History, readEvents } from '../indexer/history.ts';
import { MAX_PAGE_SIZE } from '../indexer/params.ts';

const MAX_STAKES = 1000;

export interface Staker {
  user: string;
  outcome: number;
  amount: bigint;
}

/** One for each position, largest first. Counts a pool's first 1,000 stakes, of those still known. */
export async function readStakers(chain: Chain, poolId: bigint): Promise<History<Staker[]>> {
  const readPage = (offset: number): ReturnType<typeof readEvents> =>
    readEvents(chain, { feed: `stakes/${poolId}`, order: 'oldest', offset, limit: MAX_PAGE_SIZE });
  const first = await readPage(0);
  const events = [...first.data.items];
  const count = Math.min(first.data.total, MAX_STAKES);
  for (let offset = MAX_PAGE_SIZE; offset < count; offset += MAX_PAGE_SIZE) {
    events.push(...(await readPage(offset)).data.items);
  }
  const positions = new Map<string, Staker>();
  for (const { name, data } of events) {
    if (name !== 'PredictionPlacedEvent') continue;
    const { user, outcome, amount } = data;
    const key = `${user}/${outcome}`;
    positions.set(key, { user, outcome, amount: amount + (positions.get(key)?.amount ?? 0n) });
  }
  return { ...first, data: [...positions.values()].sort((a, b) => Number(b.amount - a.amount)) };
}
