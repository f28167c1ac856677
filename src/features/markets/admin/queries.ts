import { type ChainQuery, chainQuery, on } from '#chain/query.ts';
import { read } from '#client/calls/read.ts';
import type { Chain } from '#client/chain.ts';
import type { Pool } from '#client/generated/markets.ts';
import type { History } from '#client/indexer/history.ts';
import { type AgendaFilter, readAgenda } from '#client/markets/reads.ts';
import { readStakers, type Staker } from '#client/markets/stakers.ts';
import { onEvents, onPools } from '../queries.ts';

export function agendaQuery(chain: Chain, filter: AgendaFilter): ChainQuery<Pool[]> {
  return chainQuery({
    key: ['markets', 'agenda', filter],
    read: () => readAgenda(chain, filter),
    refreshOn: [onPools()],
  });
}

export function stakersQuery(chain: Chain, poolId: bigint): ChainQuery<History<Staker[]>> {
  return chainQuery({
    key: ['markets', 'stakers', poolId],
    read: () => readStakers(chain, poolId),
    refreshOn: [onPools((id) => id === poolId)],
  });
}

export function accruedFeesQuery(chain: Chain, token: string): ChainQuery<bigint> {
  return chainQuery({
    key: ['markets', 'accrued-fees', token],
    read: () => read(chain, chain.markets.get_accrued_fees({ token })),
    refreshOn: [
      onEvents('PoolResolvedEvent', 'FeesWithdrawnEvent'),
      on('markets', ({ name, data }) => name === 'WinningsClaimedEvent' && data.dust > 0n),
    ],
  });
}
