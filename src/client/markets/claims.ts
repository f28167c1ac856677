import type { Participation, Pool, Position, UserPool } from '../generated/markets.ts';
import { sumAmounts } from '../tokens/amounts.ts';
import { decidedOutcome, stageOf } from './lifecycle.ts';
import { payoutIf, stakeOn } from './payouts.ts';

export interface Claim {
  /** By profit: someone who backed two outcomes can be paid and still have lost. */
  result: 'won' | 'lost' | 'even' | 'refund';
  /** The payout less all that was staked. */
  profit: bigint;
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

function resultOf(profit: bigint): Claim['result'] {
  if (profit === 0n) return 'even';
  return profit > 0n ? 'won' : 'lost';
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
  const profit = payout - totalStaked(participation);
  return {
    result: refunded ? 'refund' : resultOf(profit),
    profit,
    payout,
    bond,
    total: payout + bond,
  };
}

/** What claiming would pay now: zero before the pool is decided, for a loser, and once claimed. */
export function claimableAmount(held: UserPool, user: string, now: bigint): bigint {
  return held.participation.claimed ? 0n : (claimOf(held, user, now)?.total ?? 0n);
}

export interface Ruling {
  /** The outcome that was proposed. */
  outcome: number;
  /** All that was staked, less what that outcome would pay. */
  loss: bigint;
  /** The end of the time to dispute. */
  finalAt: bigint;
}

/** A proposal that would leave the holder out of pocket, for as long as it can be disputed. */
export function rulingAgainst({ pool, participation }: UserPool, now: bigint): Ruling | undefined {
  if (!pool.proposal || stageOf(pool, now) !== 'proposed') return undefined;
  const { outcome, final_at: finalAt } = pool.proposal;
  const isRefund = stakeOn(pool, outcome) === 0n;
  const loss =
    totalStaked(participation) - payoutIf(pool, outcome, stakedOn(participation, outcome));
  return loss > 0n && !isRefund ? { outcome, loss, finalAt } : undefined;
}
