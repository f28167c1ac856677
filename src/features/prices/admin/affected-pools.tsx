import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useChain } from '#chain/context.ts';
import { useLedgerTime } from '#chain/ledger-time.ts';
import { hiddenQuery, onHiding } from '#chain/queries/hidden.ts';
import { type ChainQuery, chainQuery, on } from '#chain/query.ts';
import type { Chain } from '#client/chain.ts';
import { countOf } from '#client/count-of.ts';
import { describeError } from '#client/errors/errors.ts';
import { byLargestPot } from '#client/markets/agenda.ts';
import { showPool } from '#client/markets/shown.ts';
import type { Pair } from '#client/prices/pairs.ts';
import { type PricePool, readOpenPricePools } from '#client/prices/rules.ts';
import { Notice } from '#ui/feedback/notice.tsx';
import { BulletList, UserText } from '#ui/text/text.tsx';

const MAX_POOLS_SHOWN = 5;

const changesOpenPools = new Set(['PoolCreatedEvent', 'PoolResolvedEvent', 'PoolCancelledEvent']);

function openPricePoolsQuery(chain: Chain): ChainQuery<PricePool[]> {
  return chainQuery({
    key: ['prices', 'open-pools'],
    async read(cached) {
      const [open, hidden] = await Promise.all([
        readOpenPricePools(chain),
        cached(hiddenQuery(chain)),
      ]);
      open.sort((a, b) => byLargestPot(a.pool, b.pool));
      return Promise.all(
        open.map(async ({ pool, rule }): Promise<PricePool> => ({
          pool: await showPool(chain, pool, hidden.pools.has(pool.pool_id)),
          rule,
        })),
      );
    },
    refreshOn: [onHiding, on('markets', ({ name }) => changesOpenPools.has(name))],
  });
}

type AwaitingPools = { pools: PricePool[]; now: bigint } | { problem: string };

/** The pools whose price this feed has yet to post. Unknown is a problem, never an empty list. */
export function useAwaitingPools(pair: Pair): AwaitingPools {
  const { data, error } = useQuery(openPricePoolsQuery(useChain()));
  const now = useLedgerTime();
  if (!data || now === undefined) {
    return { problem: error ? describeError(error).message : 'Checking the open pools…' };
  }
  const pools = data.filter(
    ({ rule }) => rule.feed === pair.address && rule.observe_at >= pair.next_post_at,
  );
  return { pools, now };
}

export const countPools = ({ length }: PricePool[]): string => countOf(length, 'open pool');

export function AffectedPools({ title, pools }: { title: string; pools: PricePool[] }): ReactNode {
  const links = pools.slice(0, MAX_POOLS_SHOWN).map(({ pool }) => (
    <Link key={pool.pool_id} to={`/markets/${pool.pool_id}`}>
      <UserText>{pool.description}</UserText>
    </Link>
  ));
  const unlisted = pools.length - links.length;
  return (
    <Notice tone="warning" title={title}>
      <BulletList items={unlisted > 0 ? [...links, `and ${unlisted} more`] : links} />
    </Notice>
  );
}
