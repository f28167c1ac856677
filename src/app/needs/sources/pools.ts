import { useChain } from '#chain/context.ts';
import { useKept } from '#chain/kept/use-kept.ts';
import type { NeedSource } from '#chain/needs/need.ts';
import { versionQuery } from '#chain/queries/code.ts';
import { onHiding } from '#chain/queries/hidden.ts';
import { type ChainQuery, chainQuery, on } from '#chain/query.ts';
import { WATCHLIST } from '#chain/watchlist/watchlist.ts';
import type { Chain } from '#client/chain.ts';
import { isFinal, stageOf } from '#client/markets/lifecycle.ts';
import { withAnswerTimes } from '#client/markets/reads.ts';
import { readSoundTokens, type Tokens } from '#client/tokens/sound-tokens.ts';
import { onPoolsIn, userPoolsQuery } from '#features/markets/queries.ts';
import { watchedPoolsQuery } from '../watched-queries.ts';
import { closingNeed, type HeldPool, poolNeed } from './pool-needs.ts';
import { useReport } from './report.ts';

interface Stakes {
  held: HeldPool[];
  tokens: Tokens;
}

/** Every unclaimed pool of `account`. Others' stakes ask nothing of it, so they cause no read. */
export function stakesQuery(chain: Chain, account: string): ChainQuery<Stakes> {
  const onHeldPools = onPoolsIn(({ held }: Stakes) => held.map(({ pool }) => pool));
  return chainQuery<Stakes>({
    key: ['needs', 'pools', account],
    async read(cached) {
      const all = await cached(userPoolsQuery(chain, account));
      const unclaimed = all.filter(({ participation }) => !participation.claimed);
      const pools = unclaimed.map(({ pool }) => pool);
      const undecided = pools.filter((pool) => !isFinal(pool));
      const version = await cached(versionQuery(chain, 'markets'));
      const [ruled, tokens] = await Promise.all([
        withAnswerTimes(chain, version, undecided),
        readSoundTokens(
          chain,
          pools.map(({ token }) => token),
        ),
      ]);
      const byId = new Map(ruled.map((pool) => [pool.pool_id, pool]));
      const held = unclaimed.map((each) => ({
        ...each,
        pool: byId.get(each.pool.pool_id) ?? each.pool,
      }));
      return { held, tokens };
    },
    refreshOn: [
      onHiding,
      on('markets', ({ data }) => 'user' in data && data.user === account),
      (event, stakes) => event.name !== 'PredictionPlacedEvent' && onHeldPools(event, stakes),
    ],
  });
}

export const usePoolNeeds: NeedSource = (account = '', now) =>
  useReport('your pools', account !== '', stakesQuery(useChain(), account), ({ held, tokens }) =>
    held.flatMap((each) => poolNeed(each, account, tokens, now) ?? []),
  );

export const useWatchedPoolNeeds: NeedSource = (_, now) => {
  const [{ pools: ids }] = useKept(WATCHLIST);
  const query = watchedPoolsQuery(useChain(), ids);
  return useReport('the pools you watch', ids.length > 0, query, (pools) =>
    pools
      .filter((pool) => stageOf(pool, now) === 'open')
      .map((pool) => closingNeed(pool, 'On your watchlist')),
  );
};
