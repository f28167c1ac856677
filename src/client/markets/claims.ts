import type { Participation, Pool, Position, UserPool } from '../generated/markets.ts';
import { sumAmounts } from '../tokens/amounts.ts';
import { decidedOutcome } from './lifecycle.ts';
import { payoutIf, stakeOn } from './payouts.ts';

export interface Claim {
  result: 'won' | 'lost' | 'refund';
  /** Winnings or the refund. */
  payout: bigint;
  /** A dispute bond that comes back with it. */
  bond: bigint;
  total: bigint;
}

export function totalStaked({ positions }: Participation): bigint {
  return sumAmounts(positions.map(({ amount }) => amount));
}

export function stakedOn({ positions }: Participation, outcome: number): bigint {
  return positions.find((position) => position.outcome === outcome)?.amount ?? 0n;
}

export function isRefunded(pool: Pool, now: bigint): boolean {
  const outcome = decidedOutcome(pool, now);
  return pool.phase === 'Cancelled' || (outcome !== undefined && stakeOn(pool, outcome) === 0n);
}

/** What the position is paid once the pool is decided; before that, what it is paid on winning. */
export function positionPayout(pool: Pool, { outcome, amount }: Position, now: bigint): bigint {
  if (isRefunded(pool, now)) return amount;
  return (decidedOutcome(pool, now) ?? outcome) === outcome ? payoutIf(pool, outcome, amount) : 0n;
}

/** What `user`'s claim pays or has paid; undefined while the pool is undecided. */
export function claimOf(
  { pool, participation }: UserPool,
  user: string,
  now: bigint,
): Claim | undefined {
  const refunded = isRefunded(pool, now);
  if (!refunded && decidedOutcome(pool, now) === undefined) return undefined;
  const payout = sumAmounts(participation.positions.map((held) => positionPayout(pool, held, now)));
  const bond = pool.dispute?.user === user && !pool.dispute.forfeited ? pool.dispute.bond : 0n;
  const wonOrLost = payout > 0n ? 'won' : 'lost';
  return { result: refunded ? 'refund' : wonOrLost, payout, bond, total: payout + bond };
}

/** What claiming would pay now: zero before the pool is decided, for a loser, and once claimed. */
export function claimableAmount(held: UserPool, user: string, now: bigint): bigint {
  return held.participation.claimed ? 0n : (claimOf(held, user, now)?.total ?? 0n);
}
