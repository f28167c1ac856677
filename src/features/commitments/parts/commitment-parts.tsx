// The small pieces that describe a commitment wherever it appears.
import type { ReactNode } from 'react';
import { useLedgerTime } from '#chain/ledger-time.ts';
import { Gain as SignedGain } from '#chain/views/gain.tsx';
import { gainOf, isActive, type Stage, stageOf } from '#client/commitments/formulas.ts';
import { hasSilentVault, type ValuedCommitment } from '#client/commitments/valuation.ts';
import type { Commitment } from '#client/generated/commitments.ts';
import { Badge } from '#ui/data/badge.tsx';
import { Skeleton } from '#ui/feedback/skeleton.tsx';
import type { Tone } from '#ui/styles/tone.ts';
import { RelativeTime, Time } from '#ui/text/time.tsx';

export interface CommitmentProps {
  commitment: ValuedCommitment;
}

/** The one figure that says most about it. */
export function headlineOf(commitment: Commitment): { label: string; value: bigint } {
  return isActive(commitment)
    ? { label: 'Worth now', value: commitment.current_value }
    : { label: 'Paid out', value: commitment.paid_out };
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

export function StageBadge({ commitment }: CommitmentProps): ReactNode {
  const stage = useStage(commitment);
  if (!stage) return <Skeleton />;
  if (hasSilentVault(commitment)) return <Badge tone="warning">A vault does not answer</Badge>;
  if (!isActive(commitment) && commitment.current_value > 0n)
    return <Badge tone="warning">Shares to collect</Badge>;
  const { label, tone } = STAGE_BADGES[stage];
  return <Badge tone={tone}>{label}</Badge>;
}

export function Gain({ commitment }: CommitmentProps): ReactNode {
  if (hasSilentVault(commitment)) return 'Unknown';
  return <SignedGain token={commitment.asset_address} value={gainOf(commitment)} />;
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
      {verb} <RelativeTime at={expires_at} now={now} nearest />
    </>
  );
}
