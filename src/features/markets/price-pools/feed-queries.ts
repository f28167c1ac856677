// Our own oracles answer everything in one shared read and announce each price. Another's feed is
// asked through SEP-40 alone, and its events are not watched, so it is read again on a timer.
import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useChain } from '#chain/context.ts';
import { onOracle, pairQuery } from '#chain/queries/prices.ts';
import { type ChainQuery, chainQuery, on } from '#chain/query.ts';
import type { Chain } from '#client/chain.ts';
import type { Asset } from '#client/generated/markets.ts';
import {
  type Feed,
  feedOf,
  readFeed,
  readLatestQuote,
  readListedFeeds,
  readObservedPrice,
} from '#client/prices/feeds.ts';
import { latestQuote, ownPairName, type Quote } from '#client/prices/pairs.ts';
import type { PricePool } from '#client/prices/rules.ts';

const OTHER_FEED_REFRESH_MS = 60_000;

export function listedFeedsQuery(chain: Chain): ChainQuery<string[]> {
  return chainQuery({
    key: ['prices', 'listed-feeds'],
    read: () => readListedFeeds(chain),
    refreshOn: [on('access')],
  });
}

export function observedPriceQuery(
  chain: Chain,
  { pool, rule }: PricePool,
): ChainQuery<bigint | null> {
  return {
    ...chainQuery({
      key: ['prices', 'observed', pool.pool_id],
      read: async () => (await readObservedPrice(chain, rule, pool.end_time)) ?? null,
      refreshOn: [onOracle(rule.feed)],
    }),
    refetchInterval: ownPairName(chain.config, rule.feed) ? false : OTHER_FEED_REFRESH_MS,
  };
}

export function useFeed(address: string): UseQueryResult<Feed> {
  const chain = useChain();
  const isOwn = ownPairName(chain.config, address) !== undefined;
  const own = useQuery({ ...pairQuery(chain, address), select: feedOf, enabled: isOwn });
  const other = useQuery({
    ...chainQuery({ key: ['prices', 'feed', address], read: () => readFeed(chain, address) }),
    enabled: !isOwn,
  });
  return isOwn ? own : other;
}

/** `null` when the feed has no price. Idle until `asset` is known. */
export function useLatestQuote(
  address: string,
  asset: Asset | undefined,
): UseQueryResult<Quote | null> {
  const chain = useChain();
  const isOwn = ownPairName(chain.config, address) !== undefined;
  const own = useQuery({
    ...pairQuery(chain, address),
    select: (pair) => latestQuote(pair) ?? null,
    enabled: isOwn,
  });
  const other = useQuery({
    ...chainQuery({
      key: ['prices', 'latest', address, asset],
      read: async () => (asset && (await readLatestQuote(chain, address, asset))) ?? null,
    }),
    refetchInterval: OTHER_FEED_REFRESH_MS,
    enabled: !isOwn && asset !== undefined,
  });
  return isOwn ? own : other;
}
