import { hiddenQuery, onHiding } from '#chain/queries/hidden.ts';
import { type Cached, type ChainQuery, chainQuery, on, type Trigger } from '#chain/query.ts';
import { read } from '#client/calls/read.ts';
import type { Chain } from '#client/chain.ts';
import type {
  Config,
  MarketsEvent,
  Participation,
  Pool,
  UserPool,
} from '#client/generated/markets.ts';
import { readUserPools } from '#client/markets/reads.ts';
import { type ShownPool, showPool, showPools } from '#client/markets/shown.ts';
import { sumAmounts } from '#client/tokens/amounts.ts';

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
export function onPoolsIn<Answer>(poolsOf: (answer: Answer) => Pool[]): Trigger<Answer> {
  return (event, answer) =>
    onPools((id) => !answer || poolsOf(answer).some(({ pool_id }) => pool_id === id))(event);
}

/** A pool's first stake, which brings it into the lists that leave empty pools out. */
export const onFirstStake = on(
  'markets',
  ({ name, data }) => name === 'PredictionPlacedEvent' && sumAmounts(data.stakes) === data.amount,
);

const onUser = (user: string): Trigger =>
  on('markets', ({ data }) => 'user' in data && data.user === user);

export async function hiddenPools(chain: Chain, cached: Cached): Promise<ReadonlySet<bigint>> {
  return (await cached(hiddenQuery(chain))).pools;
}

/** Every pool passes through this, or through `showPool`, on its way to a screen. */
export async function shown(
  chain: Chain,
  cached: Cached,
  reading: Promise<Pool[]> | Pool[],
): Promise<ShownPool[]> {
  const [pools, hidden] = await Promise.all([reading, hiddenPools(chain, cached)]);
  return showPools(chain, pools, hidden);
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
    async read(cached) {
      const [held, hidden] = await Promise.all([
        readUserPools(chain, user),
        hiddenPools(chain, cached),
      ]);
      return Promise.all(
        held.map(async ({ pool, participation }): Promise<UserPool> => ({
          pool: await showPool(chain, pool, hidden.has(pool.pool_id)),
          participation,
        })),
      );
    },
    refreshOn: [
      onUser(user),
      onHiding,
      onPoolsIn((held: UserPool[]) => held.map(({ pool }) => pool)),
    ],
  });
}

export function configQuery(chain: Chain): ChainQuery<Config> {
  return chainQuery({
    key: ['markets', 'config'],
    read: () => read(chain, chain.markets.get_config()),
    refreshOn: [onEvents('FeeUpdateEvent', 'TreasuryUpdateEvent')],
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
