import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { SearchX } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useParams } from 'react-router';
import { useChain } from '#chain/context.ts';
import { useLedgerTime } from '#chain/ledger-time.ts';
import { QueryView } from '#chain/views/query-view.tsx';
import { WatchButton } from '#chain/watchlist/watch-button.tsx';
import { LinkButton } from '#ui/controls/button.tsx';
import { ShareButton } from '#ui/controls/share-button.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { EmptyState } from '#ui/feedback/states.tsx';
import { Page } from '#ui/layout/page.tsx';
import { DecidedBy, hasOwnRules } from '../parts/decided-by.tsx';
import { parsePoolId, poolPath } from '../paths.ts';
import { PoolDetails } from '../pool/pool-details.tsx';
import { PoolMeta } from '../pool/pool-meta.tsx';
import { poolQuery } from '../pool/queries.ts';
import { poolTitle } from '../wording.ts';

const BACK = { to: '/markets', label: 'Pools' };

export function MarketPage(): ReactNode {
  const poolId = parsePoolId(useParams().id ?? '');
  // The key drops what was typed for one pool when the address changes to another.
  return poolId === undefined ? <NoSuchPool /> : <PoolPage key={poolId} poolId={poolId} />;
}

function PoolPage({ poolId }: { poolId: bigint }): ReactNode {
  const [isRevealed, setRevealed] = useState(false);
  const query = useQuery({
    ...poolQuery(useChain(), poolId, isRevealed),
    placeholderData: keepPreviousData,
  });
  const reveal = isRevealed ? undefined : () => setRevealed(true);
  const now = useLedgerTime();
  const pool = query.data;
  if (pool === null) return <NoSuchPool />;
  const loading = <SkeletonBlock height={40} />;
  const isReady = pool !== undefined && now !== undefined;
  return (
    // A question's height is unknown until it arrives, so the page is replaced, not pushed down.
    <Page
      key={String(isReady)}
      title={isReady ? poolTitle(pool) : `Pool ${poolId}`}
      description={isReady && hasOwnRules(pool) && <DecidedBy pool={pool} />}
      back={BACK}
      tools={
        isReady && (
          <>
            <WatchButton pool={poolId} compact />
            <ShareButton to={poolPath(poolId)} title={poolTitle(pool)} compact />
          </>
        )
      }
      meta={isReady && <PoolMeta pool={pool} now={now} />}
    >
      <QueryView query={query} loading={loading}>
        {() => (isReady ? <PoolDetails pool={pool} now={now} onReveal={reveal} /> : loading)}
      </QueryView>
    </Page>
  );
}

function NoSuchPool(): ReactNode {
  return (
    <Page title="Pool not found" back={BACK}>
      <EmptyState
        title="There is no pool with that number"
        icon={SearchX}
        action={<LinkButton to="/markets">Browse pools</LinkButton>}
      />
    </Page>
  );
}
