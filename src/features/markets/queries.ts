import { type ChainQuery, chainQuery, on, type Trigger } from '#chain/query.ts';
import { read } from '#client/calls/read.ts';
import type { Chain } from '#client/chain.ts';
import { ContractError } from '#client/errors/errors.ts';
import type {
  CategoryPage,
  Config,
  MarketsEvent,
  Participation,
  Pool,
  PoolPage,
  UserPool,
} from '#client/generated/markets.ts';
import { MAX_PAGE_SIZE } from '#client/markets/limits.ts';
import { readUserPools } from '#client/markets/reads.ts';

export function onEvents(...names: MarketsEvent['name'][]): Trigger {
  return on('markets', ({ name }) => names.includes(name));
}

/** A claim changes nothing in a pool's record; one that makes it final also emits a resolution. */
export function onPools(isWatched: (poolId: bigint) => boolean = () => true): Trigger {
  return on(
    'markets',
    ({ name, data }) =>
      name !== 'WinningsClaimedEvent' && 'pool_id' in data && isWatched(data.pool_id),
  );
}

/** Changes to the pools in the query's last answer, so that a busy network reloads no quiet list. */
function onPoolsIn<Answer>(poolsOf: (answer: Answer) => Pool[]): Trigger<Answer> {
  return (event, answer) =>
    onPools((id) => !answer || poolsOf(answer).some(({ pool_id }) => pool_id === id))(event);
}

const onPageChange = [onEvents('PoolCreatedEvent'), onPoolsIn(({ items }: PoolPage) => items)];

const onUser = (user: string): Trigger =>
  on('markets', ({ data }) => 'user' in data && data.user === user);

export function poolQuery(chain: Chain, poolId: bigint): ChainQuery<Pool | null> {
  return chainQuery({
    key: ['markets', 'pool', poolId],
    read: () =>
      read(chain, chain.markets.get_pool({ pool_id: poolId })).catch((error: unknown) => {
        if (error instanceof ContractError && error.variant === 'PoolNotFound') return null;
        throw error;
      }),
    refreshOn: [onPools((id) => id === poolId)],
  });
}

export function poolsByIdQuery(chain: Chain, poolIds: bigint[]): ChainQuery<Pool[]> {
  return chainQuery({
    key: ['markets', 'pools', poolIds],
    read: () => read(chain, chain.markets.get_pools_by_id({ pool_ids: poolIds })),
    refreshOn: [onPools((id) => poolIds.includes(id))],
  });
}

/** `page` counts from 1. A page longer than the contract's is read in parts, side by side. */
export function newestPoolsQuery(chain: Chain, page: number, size: number): ChainQuery<PoolPage> {
  const limit = Math.min(size, MAX_PAGE_SIZE);
  const readPart = (_: unknown, part: number): Promise<PoolPage> =>
    read(chain, chain.markets.get_pools({ cursor: (page - 1) * size + part * limit, limit }));
  return chainQuery({
    key: ['markets', 'newest', page, size],
    async read() {
      const parts = await Promise.all(Array.from({ length: size / limit }, readPart));
      return parts.reduce((all, part) => ({ ...part, items: [...all.items, ...part.items] }));
    },
    refreshOn: onPageChange,
  });
}

export function creatorPoolsQuery(
  chain: Chain,
  creator: string,
  page: number,
  limit: number,
): ChainQuery<PoolPage> {
  const cursor = (page - 1) * limit;
  return chainQuery({
    key: ['markets', 'creator-pools', creator, page, limit],
    read: () => read(chain, chain.markets.get_creator_pools({ creator, cursor, limit })),
    refreshOn: onPageChange,
  });
}

export function upcomingPoolsQuery(chain: Chain, limit: number): ChainQuery<Pool[]> {
  return chainQuery({
    key: ['markets', 'upcoming', limit],
    read: () => read(chain, chain.markets.get_upcoming_pools({ limit })),
    refreshOn: [onEvents('PoolCreatedEvent'), onPoolsIn((pools: Pool[]) => pools)],
  });
}

export function participationQuery(
  chain: Chain,
  user: string,
  poolId: bigint,
): ChainQuery<Participation> {
  return chainQuery({
    key: ['markets', 'participation', user, poolId],
    read: () => read(chain, chain.markets.get_participation({ user, pool_id: poolId })),
    refreshOn: [onUser(user)],
  });
}

export function userPoolsQuery(chain: Chain, user: string): ChainQuery<UserPool[]> {
  return chainQuery({
    key: ['markets', 'user-pools', user],
    read: () => readUserPools(chain, user),
    refreshOn: [onUser(user), onPoolsIn((held: UserPool[]) => held.map(({ pool }) => pool))],
  });
}

export function configQuery(chain: Chain): ChainQuery<Config> {
  return chainQuery({
    key: ['markets', 'config'],
    read: () => read(chain, chain.markets.get_config()),
    refreshOn: [onEvents('FeeUpdateEvent', 'TreasuryUpdateEvent')],
  });
}

/** `page` counts from 1. */
export function categoriesQuery(chain: Chain, page = 1): ChainQuery<CategoryPage> {
  const cursor = (page - 1) * MAX_PAGE_SIZE;
  return chainQuery({
    key: ['markets', 'categories', page],
    read: () => read(chain, chain.markets.get_categories({ cursor, limit: MAX_PAGE_SIZE })),
    refreshOn: [onEvents('PoolCreatedEvent', 'PredictionPlacedEvent', 'PoolResolvedEvent')],
  });
}

/** The categories with the most pools, among the first 50 that were used. */
export function commonCategoriesQuery(chain: Chain): ChainQuery<string[]> {
  return chainQuery({
    key: ['markets', 'category-names'],
    async read() {
      const call = chain.markets.get_categories({ cursor: 0, limit: MAX_PAGE_SIZE });
      return (await read(chain, call)).items
        .toSorted((a, b) => b.market_count - a.market_count)
        .map(({ category }) => category)
        .filter((category) => category.trim() !== '');
    },
    refreshOn: [onEvents('PoolCreatedEvent')],
  });
}

/** Null for an account that has not launched keys. */
export function handleQuery(chain: Chain, creator: string): ChainQuery<string | null> {
  return chainQuery({
    key: ['markets', 'handle', creator],
    read: async () => {
      const details = await read(chain, chain.keys.get_creator_details({ creator }));
      return details.is_registered ? details.handle : null;
    },
    refreshOn: [on('keys', ({ name }) => name === 'CreatorRegisteredEvent')],
  });
}

export function keyBalanceQuery(chain: Chain, creator: string, wallet: string): ChainQuery<number> {
  return chainQuery({
    key: ['markets', 'key-balance', creator, wallet],
    read: () => read(chain, chain.keys.get_key_balance({ creator, wallet })),
    refreshOn: [on('keys', ({ data }) => 'trader' in data && data.trader === wallet)],
  });
}
