// What can go wrong in a price pool, in the same words on its page, in its form and in a review.
import type { Pool } from '#client/generated/markets.ts';
import { PULSE_HISTORY_PERIODS, shortGapOf } from '#client/prices/rules.ts';
import { formatDuration } from '#ui/text/format-time.ts';

export function describeShortGap(
  pool: Pick<Pool, 'created_at' | 'end_time'>,
  observeAt: bigint | undefined,
): string | undefined {
  const gap = observeAt === undefined ? undefined : shortGapOf(pool, observeAt);
  if (gap === undefined) return undefined;
  return `The price is read only ${formatDuration(gap)} after staking closes. Whoever stakes last will nearly know the answer, and can take much of what earlier winners would get.`;
}

/** For a feed that is not one of this site's own. */
export function describeShortMemory(resolution: number): string {
  const kept = formatDuration(PULSE_HISTORY_PERIODS * resolution);
  return `This feed may not keep a price for long: Reflector’s Pulse keeps ${PULSE_HISTORY_PERIODS} periods, which here is ${kept}. If nobody resolves the pool in that time, it ends in refunds.`;
}
