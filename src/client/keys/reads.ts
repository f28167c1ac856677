import type { Chain } from '../chain.ts';
import type { HoldingView } from '../generated/keys.ts';
import { read } from '../read.ts';
import { MAX_PAGE_SIZE } from './limits.ts';

/** Every creator whose keys `wallet` holds: one request, and a second round for more than a page. */
export async function readHoldings(chain: Chain, wallet: string): Promise<HoldingView[]> {
  const readPage = (cursor: number): Promise<{ items: HoldingView[]; total_count: number }> =>
    read(chain, chain.keys.get_holdings({ wallet, cursor, limit: MAX_PAGE_SIZE }));
  const first = await readPage(0);
  const laterPageCount = Math.max(Math.ceil(first.total_count / MAX_PAGE_SIZE) - 1, 0);
  const later = await Promise.all(
    Array.from({ length: laterPageCount }, (_, index) => readPage((index + 1) * MAX_PAGE_SIZE)),
  );
  return [first, ...later].flatMap(({ items }) => items);
}
