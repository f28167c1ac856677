// How a move finds its pool, its outcome and its moment.
import { marketsSpec } from '#client/generated/markets.ts';
import { markets } from '../cast.ts';
import { commonRules } from '../common/access.ts';
import type { Model } from '../model.ts';
import type { Dice } from '../rig/dice.ts';
import { type Draw, type Move, mover } from '../rig/move.ts';
import { isFinal, type Pool } from './books.ts';
import { creatingRules } from './creating.ts';
import { decidingRules } from './deciding.ts';
import { textAround } from './drafts.ts';
import { payingRules } from './paying.ts';

export const rules = { ...commonRules, ...creatingRules, ...payingRules, ...decidingRules };
export const move = mover(marketsSpec, markets, rules);

type Suits = (pool: Pool, model: Model) => boolean;
type Act = (pool_id: bigint, pool: Pool, dice: Dice, model: Model) => Move | undefined;

export const isTakingStakes: Suits = (pool, { now }) =>
  pool.phase === 'Open' && now < pool.end_time;
export const isProposed: Suits = ({ phase }) => phase === 'Proposed';
export const isRipe: Suits = (pool, model) =>
  pool.phase === 'Open' && (!isTakingStakes(pool, model) || Object.keys(pool.stakers).length > 3);
export const unclaimedBy = ({ stakers }: Pool): string[] =>
  Object.keys(stakers).filter((user) => !stakers[user]?.claimed);
export const isPaying: Suits = (pool) => isFinal(pool) && unclaimedBy(pool).length > 0;

export const isVersion2 = ({ versions }: Model): boolean => versions[markets] !== 1;
export const anOutcome = ({ outcomes }: Pool, dice: Dice): number =>
  dice.mostly(dice.below(outcomes.length), outcomes.length);
export const aNote = (dice: Dice): string =>
  dice.pick(['', 'See the report.', textAround(dice, 280)]);
/** A jump of the clock closes other pools too, so the longer ones are made rarely. */
export const sometimes = (dice: Dice, chance: number, deadline = 0n): bigint | undefined =>
  dice.chance(chance) ? dice.around(deadline) : undefined;

/** Mostly on a pool that suits the move; sometimes on any, or on one that does not exist. */
export const onPool =
  (suits: Suits, act: Act): Draw =>
  (model, dice) => {
    const { pools } = model.markets;
    const pool = dice.prefer(pools, (each) => suits(each, model));
    const id = pool && (dice.chance(0.02) ? pools.length : pools.indexOf(pool));
    return pool && act(BigInt(id ?? 0), pool, dice, model);
  };
