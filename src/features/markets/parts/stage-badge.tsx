import type { ReactNode } from 'react';
import type { Pool } from '#client/generated/markets.ts';
import { type Stage, stageOf } from '#client/markets/lifecycle.ts';
import { Badge } from '#ui/data/badge.tsx';
import type { Tone } from '#ui/styles/tone.ts';

const LOOKS: Record<Stage, { label: string; tone: Tone }> = {
  open: { label: 'Open', tone: 'positive' },
  awaitingOperator: { label: 'Awaiting outcome', tone: 'info' },
  awaitingPrice: { label: 'Awaiting price', tone: 'info' },
  proposed: { label: 'Outcome proposed', tone: 'warning' },
  undisputed: { label: 'Decided', tone: 'neutral' },
  disputed: { label: 'Disputed', tone: 'warning' },
  resolved: { label: 'Resolved', tone: 'neutral' },
  cancelled: { label: 'Cancelled', tone: 'neutral' },
};

export function StageBadge({ pool, now }: { pool: Pool; now: bigint }): ReactNode {
  const { label, tone } = LOOKS[stageOf(pool, now)];
  return <Badge tone={tone}>{pool.archived_at === undefined ? label : 'Archived'}</Badge>;
}
