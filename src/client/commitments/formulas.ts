// The contract's arithmetic, for previews. Amounts are in the token's smallest unit.
import { maxAmount } from '../amounts.ts';
import type { Commitment } from '../generated/commitments.ts';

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

/** How `instalment`, collected after closing, is shared: by what it adds to the running total. */
export function splitCollected(commitment: Commitment, instalment: bigint): Payout {
  const { released, applied_penalty } = commitment;
  const before = splitValue(commitment, released, applied_penalty);
  const after = splitValue(commitment, released + instalment, applied_penalty);
  return {
    fee: after.fee - before.fee,
    penalty: after.penalty - before.penalty,
    payout: after.payout - before.payout,
  };
}

export const STAGES = ['locked', 'unlocked', 'settled', 'exited'] as const;
/** The stored status, with "active" split at the unlock time. */
export type Stage = (typeof STAGES)[number];

export function isActive(commitment: Commitment): boolean {
  return commitment.status === 'active';
}

export function stageOf(commitment: Commitment, now: bigint): Stage {
  if (isActive(commitment)) return now < commitment.expires_at ? 'locked' : 'unlocked';
  return commitment.status === 'settled' ? 'settled' : 'exited';
}

/** The penalty, in percent, for closing an active commitment at `now`. */
export function penaltyPercentAt(
  commitment: Commitment,
  now: bigint,
  isUpgradePending: boolean,
): number {
  return now >= commitment.expires_at || isUpgradePending ? 0 : commitment.rules.early_exit_penalty;
}

/** Gain or loss so far: before fees while active, and after fee and penalty once closed. */
export function gainOf(commitment: Commitment): bigint {
  const { amount, current_value, paid_out } = commitment;
  if (isActive(commitment)) return current_value - amount;
  return paid_out + splitCollected(commitment, current_value).payout - amount;
}
