import { type ChainQuery, chainQuery, on } from '#chain/query.ts';
import { read } from '#client/calls/read.ts';
import type { Chain } from '#client/chain.ts';
import type { DashboardStatisticsV1 } from '#client/generated/markets.ts';

/** Its sums count the contract's base token only, which `conviction deploy` always makes XLM. */
export function poolStatisticsQuery(chain: Chain): ChainQuery<DashboardStatisticsV1> {
  return chainQuery({
    key: ['totals', 'markets'],
    read: () => read(chain, chain.markets.get_dashboard_statistics()),
    refreshOn: [on('markets')],
  });
}
