// The small pieces that describe a commitment wherever it appears.
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useLedgerTime } from '../../chain/ledger-time.ts';
import { TokenAmount } from '../../chain/token-amount.tsx';
import { gainOf, isActive, type Stage, stageOf } from '../../client/commitments/formulas.ts';
import { shortCommitmentId } from '../../client/commitments/rules.ts';
import { hasSilentVault, type ValuedCommitment } from '../../client/commitments/valuation.ts';
import { formatDays } from '../../client/commitments/wording.ts';
import type { Commitment } from '../../client/generated/commitments.ts';
import { Badge } from '../../ui/badge.tsx';
import { ProgressBar } from '../../ui/bars.tsx';
import { Skeleton } from '../../ui/skeleton.tsx';
import { Text } from '../../ui/text.tsx';
import { RelativeTime, Time } from '../../ui/time.tsx';
import type { Tone } from '../../ui/tone.ts';

/** Enough for a list to tell 0.0005 BTC from nothing. */
export const LIST_DIGITS = 4;

export interface CommitmentProps {
  commitment: ValuedCommitment;
}

export const commitmentPath = (id: string): string => `/commitments/${id}`;

export function typeName(type: string): string {
  return type.charAt(0).toUpperCase() + type.slice(1);
}

export function describeKind({ rules }: Commitment): string {
  return `${typeName(rules.commitment_type)}, ${formatDays(rules.duration_days)}`;
}

export function CommitmentLink({ commitment: { commitment_id: id } }: CommitmentProps): ReactNode {
  return <Link to={commitmentPath(id)}>{shortCommitmentId(id)}</Link>;
}

/** Undefined until the ledger's time is known. */
export function useStage(commitment: Commitment): Stage | undefined {
  const now = useLedgerTime();
  return now === undefined ? undefined : stageOf(commitment, now);
}

const STAGE_BADGES: Record<Stage, { label: string; tone: Tone }> = {
  locked: { label: 'Locked', tone: 'info' },
  unlocked: { label: 'Ready to settle', tone: 'warning' },
  settled: { label: 'Settled', tone: 'neutral' },
  exited: { label: 'Exited early', tone: 'neutral' },
};

export function StageBadges({ commitment }: CommitmentProps): ReactNode {
  const stage = useStage(commitment);
  if (!stage) return <Skeleton />;
  const { label, tone } = STAGE_BADGES[stage];
  return (
    <>
      <Badge tone={tone}>{label}</Badge>
      {!isActive(commitment) && commitment.current_value > 0n && (
        <Badge tone="warning">Shares to collect</Badge>
      )}
    </>
  );
}

export function Gain({
  commitment,
  maxFractionDigits,
}: CommitmentProps & { maxFractionDigits?: number }): ReactNode {
  if (hasSilentVault(commitment)) {
    return (
      <Text as="span" tone="warning">
        A vault does not answer
      </Text>
    );
  }
  const gain = gainOf(commitment);
  if (gain === 0n)
    return (
      <Text as="span" tone="muted">
        No gain or loss
      </Text>
    );
  return (
    <Text as="span" tone={gain > 0n ? 'positive' : 'danger'}>
      <TokenAmount
        token={commitment.asset_address}
        value={gain}
        maxFractionDigits={maxFractionDigits}
        signed
      />
    </Text>
  );
}

/** When it unlocks, unlocked or closed. */
export function Milestone({ commitment: { closed_at, expires_at } }: CommitmentProps): ReactNode {
  const now = useLedgerTime();
  if (closed_at !== undefined)
    return (
      <>
        Closed <Time at={closed_at} format="date" />
      </>
    );
  const verb = now !== undefined && now >= expires_at ? 'Unlocked' : 'Unlocks';
  return (
    <>
      {verb} <RelativeTime at={expires_at} now={now} />
    </>
  );
}

export function TimeProgress({ commitment }: CommitmentProps): ReactNode {
  const { created_at, expires_at, closed_at } = commitment;
  const now = useLedgerTime(60);
  const served = (closed_at ?? now ?? created_at) - created_at;
  return (
    <ProgressBar
      label="Time served"
      fraction={Number(served) / Number(expires_at - created_at)}
      tone={isActive(commitment) ? 'accent' : 'neutral'}
      start={
        <>
          Made <Time at={created_at} format="date" />
        </>
      }
      end={<Milestone commitment={commitment} />}
    />
  );
}
