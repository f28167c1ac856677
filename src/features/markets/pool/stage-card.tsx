import type { ReactNode } from 'react';
import { AddressLabel } from '#chain/views/address-label.tsx';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import type { Participation, Pool } from '#client/generated/markets.ts';
import { isRefunded } from '#client/markets/claims.ts';
import {
  answerDueAt,
  decidedOutcome,
  isChallenged,
  outcomeName,
  priceRuleOf,
  stageOf,
} from '#client/markets/lifecycle.ts';
import { disputeBond } from '#client/markets/payouts.ts';
import { KeyValue, KeyValues } from '#ui/data/key-values.tsx';
import { Card } from '#ui/layout/card.tsx';
import { formatTime } from '#ui/text/format-time.ts';
import { Text, UserText } from '#ui/text/text.tsx';
import { Countdown } from '#ui/text/time.tsx';
import { Notes } from '../parts/notes.tsx';
import { CancelIfAbandoned } from './cancel-if-abandoned.tsx';
import { DisputeForm } from './dispute-form.tsx';
import type { FullPool } from './queries.ts';

interface StageProps {
  pool: FullPool;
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
      <Waiting {...props} />
    </Card>
  );
}

function Waiting({ pool, now }: StageProps): ReactNode {
  if (pool.total_stake === 0n)
    return <Text>Nobody staked, so nobody is waiting for its outcome.</Text>;
  const dueAt = answerDueAt(pool);
  return (
    <>
      <Text>
        {priceRuleOf(pool)
          ? 'The pool is waiting for the price that decides it.'
          : 'The pool is waiting for an operator to give the outcome.'}
        {now < dueAt && ` That is due by ${formatTime(dueAt)}.`}
      </Text>
      <CancelIfAbandoned pool={pool} now={now} />
    </>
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
  return (
    <Card title="Proposed outcome">
      <DisputeForm pool={pool} isOutsider={participation?.positions.length === 0}>
        <Outcome pool={pool} outcome={pool.proposal?.outcome} />
        <Notes notes={pool.notes} />
        <KeyValues>
          <KeyValue label="Final in">
            <Countdown to={pool.proposal?.final_at ?? now} now={now} />
          </KeyValue>
          <KeyValue label="Bond to dispute">
            <TokenAmount token={pool.token} value={disputeBond(pool)} dollars />
          </KeyValue>
        </KeyValues>
      </DisputeForm>
    </Card>
  );
}

function Disputed({ pool, now }: StageProps): ReactNode {
  return (
    <Card title="In dispute">
      <Text>
        {isChallenged(pool)
          ? 'The admin has challenged the proposed outcome, and decides.'
          : 'A participant says that the proposed outcome is wrong. The admin decides.'}
      </Text>
      <KeyValues>
        <KeyValue label="Proposed">
          <UserText>{outcomeName(pool, pool.proposal?.outcome ?? 0)}</UserText>
        </KeyValue>
        <KeyValue label="Disputed by">
          <AddressLabel address={pool.dispute?.user ?? ''} />
        </KeyValue>
        {!isChallenged(pool) && (
          <KeyValue label="Bond">
            <TokenAmount token={pool.token} value={pool.dispute?.bond} />
          </KeyValue>
        )}
      </KeyValues>
      <Notes notes={pool.notes} />
      <CancelIfAbandoned pool={pool} now={now} />
    </Card>
  );
}

function describeDecision({ outcome, proposal }: Pool): string {
  const verb = outcome === proposal?.outcome ? 'upheld' : 'overturned';
  return `It was disputed, and the admin ${verb} the proposal.`;
}

function Decided({ pool, now }: StageProps): ReactNode {
  return (
    <Card title="Final outcome">
      <Outcome pool={pool} outcome={decidedOutcome(pool, now)} />
      <Text size="sm" tone="muted">
        {pool.dispute && `${describeDecision(pool)} `}
        {isRefunded(pool, now)
          ? 'Nobody picked it, so every stake is refunded.'
          : 'Those who picked it can claim at any time.'}
      </Text>
      <Notes notes={pool.notes} />
    </Card>
  );
}
