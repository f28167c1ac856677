import { onOracle } from '../../chain/price-queries.ts';
import { type ChainQuery, chainQuery, on } from '../../chain/query.ts';
import type { Chain } from '../../client/chain.ts';
import { type Pair, type Quote, readRecentQuotes } from '../../client/prices/pairs.ts';
import { type PricePool, readOpenPricePools } from '../../client/prices/rules.ts';

export function recentQuotesQuery(chain: Chain, pair: Pair): ChainQuery<Quote[]> {
  return chainQuery({
    key: ['prices', 'recent', pair.address],
    read: () => readRecentQuotes(chain, pair),
    refreshOn: [onOracle(pair.address)],
  });
}

const changesOpenPools = new Set(['PoolCreatedEvent', 'PoolResolvedEvent', 'PoolCancelledEvent']);

export function openPricePoolsQuery(chain: Chain): ChainQuery<PricePool[]> {
  return chainQuery({
    key: ['prices', 'open-pools'],
    read: () => readOpenPricePools(chain),
    refreshOn: [on('markets', ({ name }) => changesOpenPools.has(name))],
  });
}
