import { hiddenQuery, onHiding } from '#chain/queries/hidden.ts';
import { type ChainQuery, chainQuery } from '#chain/query.ts';
import { read } from '#client/calls/read.ts';
import type { Chain } from '#client/chain.ts';
import { ContractError } from '#client/errors/errors.ts';
import type { Pool } from '#client/generated/markets.ts';
import { readPoolsById } from '#client/markets/reads.ts';
import { type ShownPool, showPools } from '#client/markets/shown.ts';
import { onPools } from '#features/markets/queries.ts';

/** A sandbox that was started again has the same addresses, and may lack a pool that it had. */
async function readExistingPools(chain: Chain, ids: bigint[]): Promise<Pool[]> {
  try {
    return await readPoolsById(chain, ids);
  } catch (error) {
    if (!(error instanceof ContractError && error.variant === 'PoolNotFound')) throw error;
    const count = await read(chain, chain.markets.get_pool_count());
    return readPoolsById(
      chain,
      ids.filter((id) => id < count),
    );
  }
}

export function watchedPoolsQuery(chain: Chain, ids: bigint[]): ChainQuery<ShownPool[]> {
  return chainQuery({
    key: ['watchlist', 'pools', ids],
    async read(cached) {
      const [pools, hidden] = await Promise.all([
        readExistingPools(chain, ids),
        cached(hiddenQuery(chain)),
      ]);
      return showPools(chain, pools, hidden.pools);
    },
    refreshOn: [onHiding, onPools((id) => ids.includes(id))],
  });
}
