// The contract's arithmetic, for previews. Amounts are in the token's smallest unit.
import type { Commitment } from '../generated/commitments.ts';
import { maxAmount } from '../tokens/amounts.ts';

export type Terms = Pick<Commitment, 'amount' | 'rules' | 'yield_fee_bps'>;

/** What never goes to a vault, and so the least that an owner who waits gets back. */
export function floorOf({ amount, rules }: Pick<Terms, 'amount' | 'rules'>): bigint {
  return amount - (amount * BigInt(rules.max_loss_percent)) / 100n;
}

/** How much more may be allocated before the loss limit refuses. */
export function allocationRoom(commitment: Commitment): bigint {
  return maxAmount(commitment.idle - floorOf(commitment), 0n);
}

export interface Payout {
  fee: bigint;
  penalty: bigint;
  payout: bigint;
}

/** How `value` is shared between the owner and the treasury when a commitment closes. */
export function splitValue(terms: Terms, value: bigint, penaltyPercent: number): Payout {
  const chargeable = maxAmount(value - terms.amount - terms.rules.min_fee_threshold, 0n);
  const fee = (chargeable * BigInt(terms.yield_fee_bps)) / 10_000n;
  const penalty = ((value - fee) * BigInt(penaltyPercent)) / 100n;
  return { fee, penalty, payout: value - fee - penalty };
}

/** The stored status, with "active" split at the unlock time. */
export type Stage = 'locked' | 'unlocked' | 'settled' | 'exited';

export function isActive(commitment: Commitment): boolean {
  return commitment.status === 'active';
}

export function stageOf(commitment: Commitment, now: bigint): Stage {
  if (isActive(commitment)) return now < commitment.expires_at ? 'locked' : 'unlocked';
  return commitment.status === 'settled' ? 'settled' : 'exited';
}

/** Gain or loss so far: before fees while active, and once closed after fee and penalty, uncollected shares included. */
export function gainOf(commitment: Commitment): bigint {
  const { amount, current_value, released, applied_penalty } = commitment;
  if (isActive(commitment)) return current_value - amount;
  return splitValue(commitment, released + current_value, applied_penalty).payout - amount;
}
