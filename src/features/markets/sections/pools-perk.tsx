import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useChain } from '#chain/context.ts';
import { useLedgerTime } from '#chain/ledger-time.ts';
import { stageOf } from '#client/markets/lifecycle.ts';
import { Badge } from '#ui/data/badge.tsx';
import { Skeleton } from '#ui/feedback/skeleton.tsx';
import { UserText } from '#ui/text/text.tsx';
import { creatorPoolsQuery } from '../list/queries.ts';
import { poolPath } from '../paths.ts';
import { poolTitle } from '../wording.ts';
import { PAGE_SIZE } from './creator-pools.tsx';

const POOLS_SEARCHED = 50;
const CLOCK_STEP_SECONDS = 5;

/** One line on the open pools in which only a creator's holders can stake. */
export function PoolsPerk({ creator }: { creator: string }): ReactNode {
  const chain = useChain();
  const now = useLedgerTime(CLOCK_STEP_SECONDS);
  // The page reads this for its list anyway, and most creators have no more.
  const listed = useQuery(creatorPoolsQuery(chain, creator, { offset: 0, limit: PAGE_SIZE }));
  const hasMore = (listed.data?.total_count ?? 0) > PAGE_SIZE;
  const searched = useQuery({
    ...creatorPoolsQuery(chain, creator, { offset: 0, limit: POOLS_SEARCHED }),
    enabled: hasMore,
  });
  const { data: page, isError } = hasMore ? searched : listed;
  if (!page || now === undefined)
    return isError ? 'Pools cannot be checked right now' : <Skeleton width="20ch" />;
  const [newest, ...others] = page.items.filter(
    (pool) => pool.holders_only && stageOf(pool, now) === 'open',
  );
  if (!newest) {
    return page.total_count > POOLS_SEARCHED
      ? 'No recent pool is for holders only'
      : 'No holders-only pool is open';
  }
  return (
    <>
      <span>
        A pool:{' '}
        <Link to={poolPath(newest.pool_id)}>
          <UserText>{poolTitle(newest)}</UserText>
        </Link>
      </span>
      {others.length > 0 && <Badge>and {others.length} more</Badge>}
    </>
  );
}
