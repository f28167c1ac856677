import { admin, bystander, operator, users } from '../cast.ts';
import { anAdmin } from '../common/access.ts';
import type { Dice } from '../rig/dice.ts';
import type { Move, WeightedDraw } from '../rig/move.ts';
import { isFinal, type Pool, priceRuleOf } from './books.ts';
import { abandonedAt, overdueAt } from './deciding.ts';
import { THRESHOLD } from './drafts.ts';
import { PERIOD, postPrice, priceAt } from './feed.ts';
import {
  aNote,
  anOutcome,
  isProposed,
  isRipe,
  isVersion2,
  move,
  onPool,
  sometimes,
} from './picking.ts';

const resolve = onPool(
  (pool, model) => isRipe(pool, model) && !priceRuleOf(pool),
  (pool_id, pool, dice, model) => {
    const args = {
      operator: dice.mostly(operator, admin),
      pool_id,
      outcome: anOutcome(pool, dice),
    };
    const at = sometimes(dice, 0.2, pool.end_time);
    return isVersion2(model) && dice.chance(0.5)
      ? move('resolve_pool_with_note', { ...args, note: aNote(dice) }, args.operator, at)
      : move('resolve_pool', args, args.operator, at);
  },
);

const readPrice = onPool(
  (pool, model) => {
    const time = priceRuleOf(pool)?.observe_at ?? 0n;
    const mayHavePrice = model.now < time + PERIOD || priceAt(model, time) !== undefined;
    return isRipe(pool, model) && mayHavePrice;
  },
  (pool_id, pool, dice, { now, markets: { prices } }) => {
    const time = priceRuleOf(pool)?.observe_at ?? 0n;
    const isDue = now < time + PERIOD && !(String(time) in prices);
    if (isDue && dice.chance(0.9))
      return postPrice(THRESHOLD + dice.pick([-1n, -1n, 0n, 0n, 1n]), time);
    if (dice.chance(0.15)) return cancelOverdue(pool_id, pool, dice);
    return move('resolve_by_oracle', { pool_id }, undefined, dice.around(time));
  },
);

const contest = onPool(
  (pool) => pool.phase !== 'Open' && !isFinal(pool),
  (pool_id, pool, dice, model) => {
    const user = dice.prefer(users, (each) => each in pool.stakers) ?? dice.pick(users);
    const [by, at] = [anAdmin(dice), sometimes(dice, 0.1, pool.finalAt)];
    const plain = move('dispute_outcome', { user, pool_id }, user, at);
    if (!isVersion2(model)) return plain;
    return dice.pick([
      plain,
      move('dispute_outcome_with_note', { user, pool_id, note: aNote(dice) }, user, at),
      move('challenge_outcome', { admin: by, pool_id }, by, at),
    ]);
  },
);

const finalize = onPool(isProposed, (pool_id, pool, dice) =>
  move('finalize_pool', { pool_id }, undefined, sometimes(dice, 0.5, pool.finalAt)),
);

const decide = onPool(
  ({ phase }) => phase === 'Disputed',
  (pool_id, pool, dice) => {
    const by = anAdmin(dice);
    if (dice.chance(0.2)) return move('cancel_pool', { caller: by, pool_id }, by);
    const outcome = dice.pick([pool.outcome ?? 0, anOutcome(pool, dice), anOutcome(pool, dice)]);
    return move('settle_dispute', { admin: by, pool_id, outcome }, by);
  },
);

function cancelOverdue(pool_id: bigint, pool: Pool, dice: Dice): Move {
  const deadline = priceRuleOf(pool) && dice.chance(0.4) ? abandonedAt(pool) : overdueAt(pool);
  return move('cancel_pool', { caller: bystander, pool_id }, bystander, dice.around(deadline));
}

const cancel = onPool(
  (pool) => !isFinal(pool),
  (pool_id, pool, dice) => {
    if (dice.chance(0.25)) return cancelOverdue(pool_id, pool, dice);
    const caller = dice.pick([operator, admin, bystander]);
    return move('cancel_pool', { caller, pool_id }, caller, sometimes(dice, 0.1, pool.end_time));
  },
);

const archive = onPool(isFinal, (market_id, _, dice) => {
  const by = anAdmin(dice);
  return move('archive_event', { admin: by, market_id }, by);
});

export const decidingDraws: WeightedDraw[] = [
  [12, resolve],
  [20, readPrice],
  [20, contest],
  [4, finalize],
  [12, decide],
  [4, cancel],
  [2, archive],
];
