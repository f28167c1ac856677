import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { useShortfall } from '#chain/queries/shortfall.ts';
import { AddressLabel } from '#chain/views/address-label.tsx';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import type { Dispute, Participation, Pool } from '#client/generated/markets.ts';
import { isRefunded } from '#client/markets/claims.ts';
import { cancelPoolIntent, disputeIntent } from '#client/markets/intents.ts';
import { abandonedAt, decidedOutcome, outcomeName, stageOf } from '#client/markets/lifecycle.ts';
import { disputeBond } from '#client/markets/payouts.ts';
import { KeyValue, KeyValues } from '#ui/data/key-values.tsx';
import { Card } from '#ui/layout/card.tsx';
import { Text, UserText } from '#ui/text/text.tsx';
import { Countdown, Time } from '#ui/text/time.tsx';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';

interface StageProps {
  pool: Pool;
  now: bigint;
  participation?: Participation | undefined;
}

/** What happens next in a pool whose staking is over, and what anyone can do about it. */
export function StageCard(props: StageProps): ReactNode {
  const stage = stageOf(props.pool, props.now);
  if (stage === 'proposed') return <Proposed {...props} />;
  if (stage === 'disputed') return <Disputed {...props} />;
  if (stage === 'resolved' || stage === 'undisputed') return <Decided {...props} />;
  if (stage === 'cancelled') {
    return (
      <Card title="Cancelled">
        <Text>
          This pool has no outcome. Everyone can claim their whole stake back, at any time.
        </Text>
      </Card>
    );
  }
  return (
    <Card title="Staking has closed">
      <Text>
        {stage === 'awaitingPrice'
          ? 'The pool is waiting for the price that decides it.'
          : 'The pool is waiting for an operator to give the outcome.'}
      </Text>
      <CancelIfAbandoned {...props} />
    </Card>
  );
}

function Outcome({ pool, outcome = 0 }: { pool: Pool; outcome: number | undefined }): ReactNode {
  return (
    <Text size="xl" strong>
      <UserText>{outcomeName(pool, outcome)}</UserText>
    </Text>
  );
}

function Proposed({ pool, now, participation }: StageProps): ReactNode {
  const chain = useChain();
  const shortfall = useShortfall('markets', pool.token);
  const isOutsider = participation?.positions.length === 0;
  return (
    <Card title="Proposed outcome">
      <Outcome pool={pool} outcome={pool.proposal?.outcome} />
      <KeyValues>
        <KeyValue label="Final in">
          <Countdown to={pool.proposal?.final_at ?? now} now={now} />
        </KeyValue>
        <KeyValue label="Bond to dispute">
          <TokenAmount token={pool.token} value={disputeBond(pool)} />
        </KeyValue>
      </KeyValues>
      <Text size="sm" tone="muted">
        If this is wrong, dispute it and the admin decides. You get the bond back if the outcome
        changes or the pool is cancelled, and lose it otherwise.
      </Text>
      <TransactionButton
        variant="secondary"
        block
        blockedBy={isOutsider ? 'Only someone with a stake here can dispute.' : shortfall}
        intent={(user) => disputeIntent(chain, { user, pool })}
      >
        Dispute
      </TransactionButton>
    </Card>
  );
}

function Disputed({ pool, now }: StageProps): ReactNode {
  return (
    <Card title="In dispute">
      <Text>A participant says that the proposed outcome is wrong. The admin decides.</Text>
      <KeyValues>
        <KeyValue label="Proposed">
          <UserText>{outcomeName(pool, pool.proposal?.outcome ?? 0)}</UserText>
        </KeyValue>
        <KeyValue label="Disputed by">
          <AddressLabel address={pool.dispute?.user ?? ''} />
        </KeyValue>
        <KeyValue label="Bond">
          <TokenAmount token={pool.token} value={pool.dispute?.bond} />
        </KeyValue>
      </KeyValues>
      <CancelIfAbandoned pool={pool} now={now} />
    </Card>
  );
}

function describeDecision({ forfeited }: Dispute): string {
  return `It was disputed, and the admin ${forfeited ? 'upheld' : 'overturned'} the proposal.`;
}

function Decided({ pool, now }: StageProps): ReactNode {
  return (
    <Card title="Final outcome">
      <Outcome pool={pool} outcome={decidedOutcome(pool, now)} />
      <Text size="sm" tone="muted">
        {pool.dispute && `${describeDecision(pool.dispute)} `}
        {isRefunded(pool, now)
          ? 'Nobody picked it, so every stake is refunded.'
          : 'Those who picked it can claim at any time.'}
      </Text>
    </Card>
  );
}

function CancelIfAbandoned({ pool, now }: StageProps): ReactNode {
  const chain = useChain();
  const from = abandonedAt(pool) ?? now;
  if (now < from) {
    return (
      <Text size="sm" tone="muted">
        If that has not happened by <Time at={from} format="zoned" />, anyone can cancel the pool
        and every stake is refunded.
      </Text>
    );
  }
  return (
    <>
      <Text size="sm" tone="muted">
        It has waited too long. Anyone can now cancel it, so that every stake is refunded.
      </Text>
      <TransactionButton block intent={(caller) => cancelPoolIntent(chain, { caller, pool })}>
        Cancel pool
      </TransactionButton>
    </>
  );
}
