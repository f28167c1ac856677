// "States" in docs/contracts/markets.md.
import type { marketsSpec } from '#client/generated/markets.ts';
import { admin, markets } from '../cast.ts';
import { hasRole, onlyAdmin, Role } from '../common/access.ts';
import { bytesOf, DAY, found, max, type Model, objectIf, reach, refuseIf } from '../model.ts';
import type { Rules } from '../rig/move.ts';
import { isFinal, type Pool, potOf, priceRuleOf } from './books.ts';
import { priceAt } from './feed.ts';
import { deposit, poolAt } from './paying.ts';

const GRACE = 7n * DAY;

/** When anyone may cancel a pool that is stuck in its present state. */
export const overdueAt = (pool: Pool): bigint =>
  GRACE + (priceRuleOf(pool)?.observe_at ?? max(pool.answerBy, pool.dispute?.disputed_at ?? 0n));

/** When a price pool may be cancelled without asking its feed. */
export const abandonedAt = (pool: Pool): bigint => overdueAt(pool) - GRACE + 60n * DAY;

function resolve(model: Model, operator: string, id: bigint, outcome: number, note = ''): void {
  objectIf(model, {
    Unauthorized: !hasRole(model, operator, Role.Operator),
    Paused: model.paused[markets],
  });
  const pool = poolAt(model, id);
  refuseIf(model, {
    PoolAlreadyResolved: pool.phase !== 'Open',
    ResolutionError: model.now < pool.end_time || priceRuleOf(pool) !== undefined,
    InvalidData: outcome >= pool.outcomes.length,
  });
  refuseIf(model, { InvalidData: bytesOf(note) > 280 });
  pool.outcome = outcome;
  pool.notes.proposal = note;
  pool.phase = pool.dispute_window === 0n ? 'Resolved' : 'Proposed';
  pool.finalAt = model.now + pool.dispute_window;
}

function proposedPool(model: Model, id: bigint): Pool {
  const pool = poolAt(model, id);
  objectIf(model, {
    NoProposal: pool.phase === 'Open',
    AlreadyDisputed: pool.phase === 'Disputed',
    PoolAlreadyResolved: isFinal(pool),
  });
  return pool;
}

function contest(model: Model, pool: Pool, user: string, bond: bigint): void {
  refuseIf(model, {
    DisputeWindowClosed: pool.phase === 'Proposed' && model.now >= (pool.finalAt ?? 0n),
  });
  pool.phase = 'Disputed';
  pool.dispute = { user, bond, disputed_at: model.now, forfeited: false };
}

function dispute(model: Model, user: string, id: bigint, note = ''): void {
  const pool = proposedPool(model, id);
  const bond = (potOf(pool) + 99n) / 100n;
  objectIf(model, { NotAParticipant: !(user in pool.stakers) });
  contest(model, pool, user, bond);
  deposit(model, pool.token, user, bond);
  refuseIf(model, { InvalidData: bytesOf(note) > 280 });
  pool.notes.dispute = note;
}

function checkCancelling(model: Model, pool: Pool, caller: string): void {
  const rule = priceRuleOf(pool);
  const isOverdue = model.now >= overdueAt(pool);
  if (rule && model.now >= pool.end_time) {
    const mustAsk = model.now < abandonedAt(pool);
    refuseIf(model, {
      Unauthorized: !isOverdue,
      PriceAvailable: mustAsk && priceAt(model, rule.observe_at) !== undefined,
    });
    reach(model, { 'cancelled for want of a price': mustAsk, 'cancelled after 60 days': !mustAsk });
    return;
  }
  const isInCharge = pool.dispute ? caller === admin : hasRole(model, caller, Role.Operator);
  refuseIf(model, { Unauthorized: !isInCharge && !isOverdue });
  reach(model, { 'cancelled as overdue': !isInCharge, 'cancelled in dispute': !!pool.dispute });
}

export const decidingRules = {
  resolve_pool: (model, { operator, pool_id, outcome }) =>
    resolve(model, operator, pool_id, outcome),
  resolve_pool_with_note: (model, { operator, pool_id, outcome, note }) =>
    resolve(model, operator, pool_id, outcome, note),
  resolve_by_oracle(model, { pool_id }) {
    const pool = poolAt(model, pool_id);
    objectIf(model, { PoolAlreadyResolved: pool.phase !== 'Open' });
    const { observe_at, threshold } = found(model, priceRuleOf(pool), 'ResolutionError');
    refuseIf(model, { ResolutionError: model.now < observe_at });
    const price = found(model, priceAt(model, observe_at), 'OracleError');
    reach(model, {
      'price at the threshold': price === threshold,
      'price below': price < threshold,
    });
    pool.outcome = price >= threshold ? 1 : 0;
    pool.phase = 'Resolved';
  },
  finalize_pool(model, { pool_id }) {
    const pool = proposedPool(model, pool_id);
    refuseIf(model, {
      ResolutionError: pool.phase === 'Proposed' && model.now < (pool.finalAt ?? 0n),
    });
    pool.phase = 'Resolved';
  },
  dispute_outcome: (model, { user, pool_id }) => dispute(model, user, pool_id),
  dispute_outcome_with_note: (model, { user, pool_id, note }) =>
    dispute(model, user, pool_id, note),
  challenge_outcome(model, args) {
    onlyAdmin(model, args);
    contest(model, proposedPool(model, args.pool_id), admin, 0n);
  },
  settle_dispute(model, args) {
    onlyAdmin(model, args);
    const pool = poolAt(model, args.pool_id);
    objectIf(model, { InvalidData: args.outcome >= pool.outcomes.length });
    const open = found(model, pool.phase === 'Disputed' ? pool.dispute : undefined, 'NotDisputed');
    open.forfeited = args.outcome === pool.outcome;
    reach(model, {
      'bond forfeited': open.forfeited && open.bond > 0n,
      overruled: !open.forfeited,
    });
    pool.outcome = args.outcome;
    pool.phase = 'Resolved';
  },
  cancel_pool(model, { caller, pool_id }) {
    const pool = poolAt(model, pool_id);
    refuseIf(model, {
      PoolAlreadyResolved: isFinal(pool),
      Unauthorized: pool.phase === 'Proposed',
    });
    checkCancelling(model, pool, caller);
    pool.phase = 'Cancelled';
  },
  archive_event(model, args) {
    onlyAdmin(model, args);
    const pool = poolAt(model, args.market_id);
    objectIf(model, { PoolNotResolved: !isFinal(pool), AlreadyArchived: pool.isArchived });
    pool.isArchived = true;
  },
} satisfies Rules<typeof marketsSpec>;
