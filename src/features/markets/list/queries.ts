import { versionQuery } from '#chain/queries/code.ts';
import { onHiding } from '#chain/queries/hidden.ts';
import { type ChainQuery, chainQuery, on } from '#chain/query.ts';
import { type ContractPage, readSliceWithout, type Slice } from '#client/calls/pages.ts';
import { read } from '#client/calls/read.ts';
import type { Chain } from '#client/chain.ts';
import { ContractError } from '#client/errors/errors.ts';
import type { CategoryStatisticsV1 } from '#client/generated/markets.ts';
import { readPressingPools } from '#client/markets/pressing.ts';
import { readCategories, readNewestPools, readPoolsById } from '#client/markets/reads.ts';
import type { ShownPool } from '#client/markets/shown.ts';
import { hiddenPools, onEvents, onFirstStake, onPools, onPoolsIn, shown } from '../queries.ts';

const CATEGORIES_OFFERED = 50;
const MONEY_EVENTS = ['PredictionPlacedEvent', 'WinningsClaimedEvent'];

const onNewPool = onEvents('PoolCreatedEvent');
const onPageChange = [
  onNewPool,
  onHiding,
  onPoolsIn(({ items }: ContractPage<ShownPool>) => items),
];

export function poolsByIdQuery(chain: Chain, poolIds: bigint[]): ChainQuery<ShownPool[]> {
  return chainQuery({
    key: ['markets', 'pools', poolIds],
    read: (cached) => shown(chain, cached, readPoolsById(chain, poolIds)),
    refreshOn: [onHiding, onPools((id) => poolIds.includes(id))],
  });
}

/** The pool whose number was typed into the search, or none. */
export function namedPoolQuery(chain: Chain, poolId: bigint | undefined): ChainQuery<ShownPool[]> {
  return chainQuery({
    key: ['markets', 'named', poolId],
    read: (cached) =>
      shown(chain, cached, readPoolsById(chain, poolId === undefined ? [] : [poolId])).catch(
        (error: unknown) => {
          if (error instanceof ContractError && error.variant === 'PoolNotFound') return [];
          throw error;
        },
      ),
    refreshOn: [onHiding, onPools((id) => id === poolId)],
  });
}

export function newestPoolsQuery(chain: Chain, slice: Slice): ChainQuery<ContractPage<ShownPool>> {
  return chainQuery({
    key: ['markets', 'newest', slice],
    async read(cached) {
      const page = await readNewestPools(chain, slice, hiddenPools(chain, cached));
      return { ...page, items: await shown(chain, cached, page.items) };
    },
    refreshOn: onPageChange,
  });
}

/** The newest `count` pools, to search. Too many to read at every stake, so their pots may be old. */
export function scannedPoolsQuery(
  chain: Chain,
  count: number,
): ChainQuery<ContractPage<ShownPool>> {
  const onChangeOfStatus = on('markets', ({ name }) => !MONEY_EVENTS.includes(name));
  return {
    ...newestPoolsQuery(chain, { offset: 0, limit: count }),
    meta: { refreshOn: [onHiding, onFirstStake, onChangeOfStatus] },
  };
}

export function creatorPoolsQuery(
  chain: Chain,
  creator: string,
  slice: Slice,
): ChainQuery<ContractPage<ShownPool>> {
  return chainQuery({
    key: ['markets', 'creator-pools', creator, slice],
    async read(cached) {
      const page = await readSliceWithout(
        (cursor, limit) => read(chain, chain.markets.get_creator_pools({ creator, cursor, limit })),
        slice,
        hiddenPools(chain, cached),
        ({ pool_id }) => pool_id,
      );
      return { ...page, items: await shown(chain, cached, page.items) };
    },
    refreshOn: onPageChange,
  });
}

export function pressingPoolsQuery(chain: Chain): ChainQuery<ShownPool[]> {
  return chainQuery({
    key: ['markets', 'pressing'],
    read(cached) {
      const version = cached(versionQuery(chain, 'markets'));
      return shown(chain, cached, readPressingPools(chain, version, hiddenPools(chain, cached)));
    },
    refreshOn: [onNewPool, onFirstStake, onHiding, onPoolsIn((pools: ShownPool[]) => pools)],
  });
}

export function categoriesQuery(chain: Chain): ChainQuery<CategoryStatisticsV1[]> {
  return chainQuery({
    key: ['markets', 'categories'],
    read: (cached) => readCategories(chain, hiddenPools(chain, cached)),
    refreshOn: [
      onHiding,
      onEvents('PoolCreatedEvent', 'PredictionPlacedEvent', 'PoolResolvedEvent'),
    ],
  });
}

/** The categories with the most staked. One costs nothing to invent, so those with no stake are left out. */
export function commonCategoriesQuery(chain: Chain): ChainQuery<string[]> {
  return chainQuery({
    key: ['markets', 'category-names'],
    read: async (cached) =>
      (await readCategories(chain, hiddenPools(chain, cached)))
        .filter(({ category, participant_count }) => participant_count > 0 && category.trim())
        .slice(0, CATEGORIES_OFFERED)
        .map(({ category }) => category),
    refreshOn: [onHiding, onFirstStake],
  });
}
