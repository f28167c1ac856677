import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { useToken } from '#chain/queries/tokens.ts';
import { QueryView } from '#chain/views/query-view.tsx';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import type { Participation, Pool } from '#client/generated/markets.ts';
import { type Claim, claimOf, positionPayout } from '#client/markets/claims.ts';
import { isChallenged } from '#client/markets/lifecycle.ts';
import { isMasked } from '#client/markets/shown.ts';
import { ShareButton } from '#ui/controls/share-button.tsx';
import { KeyValue, KeyValues } from '#ui/data/key-values.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { Card } from '#ui/layout/card.tsx';
import { Text } from '#ui/text/text.tsx';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';
import { OutcomeLabel } from '../parts/outcome-label.tsx';
import { ResultBadge } from '../parts/result-badge.tsx';
import { shareOfWin } from '../parts/win.ts';

interface PositionProps {
  pool: Pool;
  now: bigint;
  account: string;
}

/** Renders nothing for someone with no stake here. */
export function PositionCard({
  query,
  ...props
}: PositionProps & { query: UseQueryResult<Participation> }): ReactNode {
  const { pool, account, now } = props;
  return (
    <QueryView query={query} loading={<SkeletonBlock height={6} />}>
      {(participation) => {
        if (participation.positions.length === 0) return null;
        const claim = claimOf({ pool, participation }, account, now);
        return (
          <Card title="Your position" actions={claim && <ResultBadge pool={pool} claim={claim} />}>
            <Positions {...props} participation={participation} claim={claim} />
            {claim?.result === 'won' && !isMasked(pool) && <ShareWin pool={pool} claim={claim} />}
          </Card>
        );
      }}
    </QueryView>
  );
}

function ShareWin({ pool, claim }: { pool: Pool; claim: Claim }): ReactNode {
  const token = useToken(pool.token);
  if (!token) return null;
  const { text, path } = shareOfWin(pool, claim, token);
  return <ShareButton to={path} title="Conviction" text={text} label="Share your win" />;
}

function Positions({
  pool,
  now,
  account,
  participation,
  claim,
}: PositionProps & { participation: Participation; claim: Claim | undefined }): ReactNode {
  const amount = (value: bigint): ReactNode => <TokenAmount token={pool.token} value={value} />;
  return (
    <>
      <KeyValues>
        {participation.positions.map((position) => (
          <KeyValue
            key={position.outcome}
            label={<OutcomeLabel pool={pool} outcome={position.outcome} />}
            hint={!claim && <>Pays {amount(positionPayout(pool, position, now))} if right</>}
          >
            {amount(position.amount)}
          </KeyValue>
        ))}
        {pool.dispute?.user === account && !isChallenged(pool) && (
          <KeyValue
            label="Dispute bond"
            hint={pool.dispute.forfeited && 'Lost: the proposal was upheld'}
          >
            {amount(pool.dispute.bond)}
          </KeyValue>
        )}
        {claim && claim.total > 0n && (
          <KeyValue label={participation.claimed ? 'Claimed' : 'Yours to claim'} total>
            <TokenAmount token={pool.token} value={claim.total} dollars />
          </KeyValue>
        )}
      </KeyValues>
      {claim?.total === 0n && (
        <Text size="sm" tone="muted">
          Another outcome won, so there is nothing to claim.
        </Text>
      )}
      {claim && claim.total > 0n && !participation.claimed && (
        <ClaimButton pool={pool} claim={claim} />
      )}
    </>
  );
}

const CLAIM_LABELS: Record<Claim['result'], string> = {
  won: 'Claim winnings',
  even: 'Claim your stake',
  refund: 'Claim refund',
  lost: 'Claim what is left',
};

function ClaimButton({ pool, claim }: { pool: Pool; claim: Claim }): ReactNode {
  const chain = useChain();
  return (
    <TransactionButton
      variant="primary"
      block
      intent={async (user) =>
        (await import('../parts/claiming.ts')).claimOne(chain, user, { pool, claim })
      }
    >
      {claim.payout === 0n ? 'Claim bond' : CLAIM_LABELS[claim.result]}
    </TransactionButton>
  );
}
