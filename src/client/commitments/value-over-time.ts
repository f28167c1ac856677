import type { ChainEvent } from '../events/decode.ts';
import type { Commitment } from '../generated/commitments.ts';
import type { Point } from '../indexer/replies.ts';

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
  attested: Point[] = [],
): ValuePoint[] {
  const start = Number(commitment.created_at);
  const closedAt = commitment.closed_at === undefined ? undefined : Number(commitment.closed_at);
  const firstAttested = attested[0]?.time ?? Infinity;
  const values = new Map([[start, commitment.amount]]);
  for (const { name, data, time } of events.toSorted((a, b) => (a.id < b.id ? -1 : 1))) {
    // An allocation counts shares at cost, which would be a false step among attested values.
    const isMove = name === 'DeallocateEvent' || (name === 'AllocateEvent' && time < firstAttested);
    if (isMove && time < (closedAt ?? Infinity)) values.set(time, data.value);
  }
  for (const {
    time,
    values: [value],
  } of attested) {
    if (value !== undefined) values.set(time, value);
  }
  const end = Math.max(closedAt ?? now, start + 1, ...values.keys());
  values.set(end, commitment.released + commitment.current_value);
  return [...values].map(([time, value]) => ({ time, value })).sort((a, b) => a.time - b.time);
}
