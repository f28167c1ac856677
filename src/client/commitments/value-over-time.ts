import type { ChainEvent } from '../events/decode.ts';
import type { Commitment } from '../generated/commitments.ts';

export interface ValuePoint {
  /** Unix seconds. */
  time: number;
  /** Before fee and penalty. */
  value: bigint;
}

/**
 * Oldest first, one a second at most, from creation until closing or `now`. Both ends come from
 * the commitment itself, so the line is right however many of its `events` are missing.
 */
export function valueOverTime(
  commitment: Commitment,
  events: ChainEvent[],
  now: number,
): ValuePoint[] {
  const start = Number(commitment.created_at);
  const closedAt = commitment.closed_at === undefined ? undefined : Number(commitment.closed_at);
  const values = new Map([[start, commitment.amount]]);
  for (const { name, data, time } of events.toSorted((a, b) => (a.id < b.id ? -1 : 1))) {
    const isMove = name === 'AllocateEvent' || name === 'DeallocateEvent';
    if (isMove && time < (closedAt ?? Infinity)) values.set(time, data.value);
  }
  const end = Math.max(closedAt ?? now, start + 1, ...values.keys());
  values.set(end, commitment.released + commitment.current_value);
  return [...values].map(([time, value]) => ({ time, value }));
}
