import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { useLedgerTime } from '#chain/ledger-time.ts';
import { ownerCommitmentsQuery } from '#features/commitments/queries.ts';
import { keysPortfolioQuery, tipsQuery } from '#features/keys/queries.ts';
import { userPoolsQuery } from '#features/markets/queries.ts';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { WorthCard } from './worth-card.tsx';
import { worthOfCommitments, worthOfKeys, worthOfPools } from './worth.ts';

const CARD_HEIGHT_REM = 15.5;

export function SummaryPlaceholder(): ReactNode {
  return <SkeletonBlock count={2} height={CARD_HEIGHT_REM} />;
}

/** Two cards of totals. They share the queries of the sections below, so they cost no request. */
export function Summary({ account }: { account: string }): ReactNode {
  const chain = useChain();
  const now = useLedgerTime(5);
  const pools = useQuery(userPoolsQuery(chain, account));
  const keys = useQuery(keysPortfolioQuery(chain, account));
  const tips = useQuery(tipsQuery(chain, account));
  const commitments = useQuery(ownerCommitmentsQuery(chain, account));

  const queries = [pools, keys, tips, commitments];
  const isWaitingForClock = now === undefined && queries.every(({ isSuccess }) => isSuccess);
  if (isWaitingForClock || queries.some(({ isFetched }) => !isFetched))
    return <SummaryPlaceholder />;

  const inPools = now && pools.data ? worthOfPools(pools.data, account, now) : undefined;
  const inKeys = keys.data && tips.data && worthOfKeys(keys.data, tips.data);
  const inCommitments =
    now && commitments.data ? worthOfCommitments(commitments.data.items, now) : undefined;
  return (
    <>
      <WorthCard
        title="Ready to claim"
        tone="positive"
        action="Claim"
        lines={[
          { label: 'Winnings and refunds', section: 'predictions', amounts: inPools?.claimable },
          { label: 'Earnings and tips', section: 'keys', amounts: inKeys?.claimable },
          {
            label: 'Unlocked commitments',
            section: 'commitments',
            amounts: inCommitments?.claimable,
          },
        ]}
      />
      <WorthCard
        title="At stake"
        lines={[
          { label: 'Pools, as staked', section: 'predictions', amounts: inPools?.atStake },
          { label: 'Keys, if sold now', section: 'keys', amounts: inKeys?.atStake },
          { label: 'Commitments', section: 'commitments', amounts: inCommitments?.atStake },
        ]}
      />
    </>
  );
}
