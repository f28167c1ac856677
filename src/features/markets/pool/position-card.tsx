import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { QueryView } from '#chain/views/query-view.tsx';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import type { Participation, Pool } from '#client/generated/markets.ts';
import { type Claim, claimOf, positionPayout } from '#client/markets/claims.ts';
import { claimIntent } from '#client/markets/intents.ts';
import { isChallenged } from '#client/markets/lifecycle.ts';
import { KeyValue, KeyValues } from '#ui/data/key-values.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { Card } from '#ui/layout/card.tsx';
import { Text } from '#ui/text/text.tsx';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';
import { OutcomeLabel } from '../parts/outcome-label.tsx';

interface PositionProps {
  pool: Pool;
  now: bigint;
  account: string;
}

export function PositionCard({
  query,
  ...props
}: PositionProps & { query: UseQueryResult<Participation> }): ReactNode {
  return (
    <Card title="Your position">
      <QueryView query={query} loading={<SkeletonBlock height={3} />}>
        {(participation) =>
          participation.positions.length === 0 ? (
            <Text tone="muted">You have no stake in this pool.</Text>
          ) : (
            <Positions {...props} participation={participation} />
          )
        }
      </QueryView>
    </Card>
  );
}

function Positions({
  pool,
  now,
  account,
  participation,
}: PositionProps & { participation: Participation }): ReactNode {
  const claim = claimOf({ pool, participation }, account, now);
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
            {amount(claim.total)}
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
  lost: 'Claim bond',
};

function ClaimButton({ pool, claim }: { pool: Pool; claim: Claim }): ReactNode {
  const chain = useChain();
  return (
    <TransactionButton
      variant="primary"
      block
      intent={(user) => claimIntent(chain, { user, pool })}
    >
      {CLAIM_LABELS[claim.result]}
    </TransactionButton>
  );
}
