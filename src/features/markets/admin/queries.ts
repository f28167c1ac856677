import { versionQuery } from '#chain/queries/code.ts';
import { onHiding } from '#chain/queries/hidden.ts';
import { type Cached, type ChainQuery, chainQuery, on } from '#chain/query.ts';
import type { ContractPage, Slice } from '#client/calls/pages.ts';
import { read } from '#client/calls/read.ts';
import type { Chain } from '#client/chain.ts';
import type { Pool } from '#client/generated/markets.ts';
import type { History } from '#client/indexer/history.ts';
import { type AgendaFilter, readStakedAgenda } from '#client/markets/agenda.ts';
import type { RuledPool } from '#client/markets/lifecycle.ts';
import { withAnswerTimes } from '#client/markets/reads.ts';
import type { ShownPool } from '#client/markets/shown.ts';
import { readStakers, type Staker } from '#client/markets/stakers.ts';
import { onEvents, onFirstStake, onPools, onPoolsIn, shown } from '../queries.ts';

export type ManagedPool = ShownPool & RuledPool;

async function managed(chain: Chain, cached: Cached, pools: Pool[]): Promise<ManagedPool[]> {
  const version = await cached(versionQuery(chain, 'markets'));
  return withAnswerTimes(chain, version, await shown(chain, cached, pools));
}

/** All that hold a stake, largest first. */
export function agendaQuery(chain: Chain, filter: AgendaFilter): ChainQuery<ManagedPool[]> {
  return chainQuery({
    key: ['markets', 'agenda', filter],
    async read(cached) {
      const version = await cached(versionQuery(chain, 'markets'));
      return managed(chain, cached, await readStakedAgenda(chain, version, filter));
    },
    refreshOn: [
      onHiding,
      onFirstStake,
      onEvents('OutcomeProposedEvent', 'OutcomeDisputedEvent'),
      onPoolsIn((pools: ManagedPool[]) => pools),
    ],
  });
}

/** Newest first, with the hidden ones. */
export function allPoolsQuery(
  chain: Chain,
  { offset, limit }: Slice,
): ChainQuery<ContractPage<ManagedPool>> {
  return chainQuery({
    key: ['markets', 'all', offset, limit],
    async read(cached) {
      const page = await read(chain, chain.markets.get_pools({ cursor: offset, limit }));
      return { items: await managed(chain, cached, page.items), total_count: page.total_count };
    },
    refreshOn: [
      onHiding,
      onEvents('PoolCreatedEvent'),
      onPoolsIn(({ items }: ContractPage<ManagedPool>) => items),
    ],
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
