// Giving, disputing and settling a pool's outcome. A note needs version 2 of the contract.
import type { Chain } from '../chain.ts';
import type { Pool } from '../generated/markets.ts';
import { quoted } from '../input/isolate.ts';
import { formatTokenAmount } from '../tokens/amounts.ts';
import type { Token } from '../tokens/tokens.ts';
import type { Intent } from '../transactions/intent.ts';
import { isChallenged, outcomeName, type RuledPool } from './lifecycle.ts';
import { disputeBond, feeIf, prizeIf, stakeOn } from './payouts.ts';
import { noteLines, poolName, question, subjectOf } from './review-lines.ts';

interface Verdict {
  pool: RuledPool;
  token: Token;
  outcome: number;
}

function whoIsPaid({ pool, token, outcome }: Verdict): string {
  const amount = (value: bigint): string => formatTokenAmount(value, token);
  const staked = stakeOn(pool, outcome);
  return staked === 0n
    ? 'Nobody picked this outcome, so every stake is refunded.'
    : `Those who staked ${amount(staked)} on it share ${amount(prizeIf(pool, outcome))}, and the treasury gets a fee of ${amount(feeIf(pool, outcome))}.`;
}

export function resolvePoolIntent(
  chain: Chain,
  { operator, note = '', ...verdict }: Verdict & { operator: string; note?: string },
): Intent<undefined> {
  const { pool, outcome } = verdict;
  const isFinal = pool.dispute_window === 0n;
  const args = { operator, pool_id: pool.pool_id, outcome };
  const action = isFinal ? `Resolve ${poolName(pool)} as` : `Propose for ${poolName(pool)}:`;
  const name = quoted(outcomeName(pool, outcome));
  return {
    title: `${action} ${name}`,
    call: note
      ? chain.markets.resolve_pool_with_note({ ...args, note })
      : chain.markets.resolve_pool(args),
    notes: [
      ...subjectOf(pool),
      ...noteLines(note),
      whoIsPaid(verdict),
      isFinal
        ? 'This pool has no dispute window, so the outcome is final at once.'
        : 'A proposal cannot be withdrawn. It becomes final unless it is disputed in time.',
    ],
    tell: () => ({
      headline: isFinal ? `The outcome is ${name}` : `You proposed ${name}`,
      lines: [
        question(pool),
        isFinal ? whoIsPaid(verdict) : 'Nobody is paid until the time to dispute has passed.',
      ],
    }),
  };
}

export function resolveByOracleIntent(chain: Chain, pool: Pool): Intent<undefined> {
  return {
    title: `Resolve ${poolName(pool)} from its price feed`,
    call: chain.markets.resolve_by_oracle({ pool_id: pool.pool_id }),
    notes: [question(pool)],
  };
}

export function disputeIntent(
  chain: Chain,
  { user, pool, note = '' }: { user: string; pool: RuledPool; note?: string },
): Intent<undefined> {
  const args = { user, pool_id: pool.pool_id };
  return {
    title: `Dispute the outcome of ${poolName(pool)}`,
    call: note
      ? chain.markets.dispute_outcome_with_note({ ...args, note })
      : chain.markets.dispute_outcome(args),
    spends: [{ token: pool.token, maxAmount: disputeBond(pool) }],
    notes: [
      ...subjectOf(pool),
      ...noteLines(note),
      'The bond comes back with your claim if the admin changes the outcome or the pool is cancelled. Otherwise you lose it.',
    ],
    tell: () => ({
      headline: 'You disputed the outcome',
      lines: [
        question(pool),
        'Nobody is paid until the admin has decided, or the pool is cancelled.',
      ],
    }),
  };
}

export function challengeIntent(
  chain: Chain,
  { admin, pool }: { admin: string; pool: RuledPool },
): Intent<undefined> {
  return {
    title: `Challenge the outcome of ${poolName(pool)}`,
    call: chain.markets.challenge_outcome({ admin, pool_id: pool.pool_id }),
    notes: [
      ...subjectOf(pool),
      'The proposal no longer becomes final by itself. You then decide the pool or cancel it, within 7 days of now or of when its answer is due, whichever is later.',
    ],
  };
}

function describeDecision({ pool, outcome }: Verdict): string {
  const isUpheld = outcome === pool.proposal?.outcome;
  const decision = `This ${isUpheld ? 'upholds' : 'overturns'} the proposal for good`;
  if (isChallenged(pool)) return `${decision}.`;
  return `${decision}, and the bond goes ${isUpheld ? 'to the treasury' : 'back to the disputer'}.`;
}

export function settleDisputeIntent(
  chain: Chain,
  { admin, ...verdict }: Verdict & { admin: string },
): Intent<undefined> {
  const { pool, outcome } = verdict;
  const name = quoted(outcomeName(pool, outcome));
  return {
    title: `Decide ${poolName(pool)} as ${name}`,
    call: chain.markets.settle_dispute({ admin, pool_id: pool.pool_id, outcome }),
    notes: [...subjectOf(pool), whoIsPaid(verdict), describeDecision(verdict)],
    tell: () => ({
      headline: `The outcome is ${name}`,
      lines: [question(pool), whoIsPaid(verdict)],
    }),
  };
}

export function finalizePoolIntent(chain: Chain, pool: Pool): Intent<undefined> {
  return {
    title: `Make the outcome of ${poolName(pool)} final`,
    call: chain.markets.finalize_pool({ pool_id: pool.pool_id }),
    notes: [question(pool)],
  };
}

export function cancelPoolIntent(
  chain: Chain,
  { caller, pool }: { caller: string; pool: Pool },
): Intent<undefined> {
  return {
    title: `Cancel ${poolName(pool)}`,
    call: chain.markets.cancel_pool({ caller, pool_id: pool.pool_id }),
    notes: [question(pool), 'Everyone can then claim their whole stake back. This is final.'],
    tell: () => ({
      headline: 'The pool is cancelled',
      lines: [question(pool), 'Everyone can claim their whole stake back.'],
    }),
  };
}
