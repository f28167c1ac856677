import type { MarketStatus, Pool, PoolRules, PriceRule } from '../generated/markets.ts';
import { maxAmount } from '../tokens/amounts.ts';
import { CANCEL_GRACE } from './limits.ts';

/**
 * Where a pool stands. It moves with the clock as well as with transactions, so it is worked out
 * from the ledger's time and not taken from the `status` of a read that may be minutes old.
 */
export type Stage =
  | 'open'
  | 'awaitingOperator'
  | 'awaitingPrice'
  | 'proposed'
  /** Nobody disputed in time: the first claim, or `finalize_pool`, makes the proposal final. */
  | 'undisputed'
  | 'disputed'
  | 'resolved'
  | 'cancelled';

export function priceRuleOf({ resolver }: Pick<Pool, 'resolver'>): PriceRule | undefined {
  return resolver.tag === 'Price' ? resolver.values[0] : undefined;
}

export function stageOf(pool: Pool, now: bigint): Stage {
  if (pool.phase === 'Resolved') return 'resolved';
  if (pool.phase === 'Cancelled') return 'cancelled';
  if (pool.phase === 'Disputed') return 'disputed';
  if (pool.proposal) return now < pool.proposal.final_at ? 'proposed' : 'undisputed';
  if (now < pool.end_time) return 'open';
  return priceRuleOf(pool) ? 'awaitingPrice' : 'awaitingOperator';
}

export function statusOf(pool: Pool, now: bigint): MarketStatus {
  return pool.status === 'Active' && now >= pool.end_time ? 'Ended' : pool.status;
}

export function isFinal({ phase }: Pool): boolean {
  return phase === 'Resolved' || phase === 'Cancelled';
}

/** The outcome that claims are paid on, once nothing can change it. */
export function decidedOutcome(pool: Pool, now: bigint): number | undefined {
  if (pool.resolved) return pool.outcome;
  return stageOf(pool, now) === 'undisputed' ? pool.proposal?.outcome : undefined;
}

/** A pool with its rules, where they have been read. Without them, its answer is due at closing. */
export type RuledPool = Pool & { rules?: PoolRules };

/** When the outcome should be known. */
export function answerDueAt(pool: RuledPool): bigint {
  return priceRuleOf(pool)?.observe_at ?? pool.rules?.answer_by ?? pool.end_time;
}

/** When anyone may cancel, should the pool still be waiting then. Never while a proposal stands. */
export function abandonedAt(pool: RuledPool): bigint | undefined {
  if (pool.phase === 'Disputed' && pool.dispute) {
    return maxAmount(pool.dispute.disputed_at, answerDueAt(pool)) + CANCEL_GRACE;
  }
  if (pool.phase !== 'Open') return undefined;
  return answerDueAt(pool) + CANCEL_GRACE;
}

export interface PoolRoles {
  isAdmin: boolean;
  isOperator: boolean;
}

/** The contract also refuses to cancel an abandoned price pool while its feed has the price. */
export function mayCancel(
  pool: RuledPool,
  now: bigint,
  { isAdmin, isOperator }: PoolRoles,
): boolean {
  const openToAllAt = abandonedAt(pool);
  if (openToAllAt === undefined) return false;
  if (now >= openToAllAt) return true;
  const stage = stageOf(pool, now);
  return stage === 'disputed' ? isAdmin : isOperator && stage !== 'awaitingPrice';
}

/** The admin's challenge is a dispute with no bond. A participant's bond is never 0. */
export function isChallenged({ dispute }: Pool): boolean {
  return dispute?.bond === 0n;
}

export function isYesOrNo({ outcomes }: Pick<Pool, 'outcomes'>): boolean {
  return outcomes.length === 2 && outcomes[0] === 'No' && outcomes[1] === 'Yes';
}

export function outcomeName(pool: Pool, outcome: number): string {
  return pool.outcomes[outcome] ?? `Outcome ${outcome}`;
}
