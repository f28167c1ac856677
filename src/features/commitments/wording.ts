import { SECONDS_PER_DAY } from '#client/commitments/rules.ts';
import { formatDays } from '#client/commitments/wording.ts';
import type { Commitment } from '#client/generated/commitments.ts';

/** The contract's "safe" allows a loss of up to 10%, so the app does not use the word. */
export function typeName(type: string): string {
  return type === 'safe' ? 'Cautious' : type.charAt(0).toUpperCase() + type.slice(1);
}

export interface Progress {
  /** From 0 to 1. */
  fraction: number;
  /** Such as "Day 12 of 30". */
  headline: string;
  /** A word on how far it has come, while it runs. */
  cheer?: string;
}

const CHEERS = [
  [0.75, 'The home stretch'],
  [0.5, 'Past halfway'],
  [0.25, 'Well on the way'],
] as const;

export function progressOf(
  {
    created_at,
    expires_at,
    closed_at,
  }: Pick<Commitment, 'created_at' | 'expires_at' | 'closed_at'>,
  now: bigint,
): Progress {
  const days = Number((expires_at - created_at) / SECONDS_PER_DAY);
  const served = Math.max(Number((closed_at ?? now) - created_at), 0) / Number(SECONDS_PER_DAY);
  if (served >= days) return { fraction: 1, headline: `Kept for the full ${formatDays(days)}` };
  const fraction = served / days;
  const day = Math.floor(served) + 1;
  if (closed_at !== undefined) return { fraction, headline: `Left on day ${day} of ${days}` };
  const cheer = day === days ? 'The last day' : CHEERS.find(([from]) => fraction >= from)?.[1];
  return { fraction, headline: `Day ${day} of ${days}`, cheer };
}
