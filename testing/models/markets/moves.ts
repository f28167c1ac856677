import { bystander, feed, markets, operator, tokens, treasury, users } from '../cast.ts';
import { anAdmin, pauseDraws, Role, roleDraws } from '../common/access.ts';
import { balanceOf, tokenDraws } from '../common/tokens.ts';
import { DAY } from '../model.ts';
import type { Draw, WeightedDraw } from '../rig/move.ts';
import { isFinal } from './books.ts';
import { decidingDraws } from './deciding-moves.ts';
import { draftParams, textAround } from './drafts.ts';
import {
  anOutcome,
  isPaying,
  isProposed,
  isTakingStakes,
  isVersion2,
  move,
  onPool,
  sometimes,
  unclaimedBy,
} from './picking.ts';

/** The one creator who has keys. */
export const host = users[0] ?? '';

const create: Draw = (model, dice) => {
  if (model.markets.pools.filter((pool) => isTakingStakes(pool, model)).length > 2)
    return undefined;
  const params = draftParams(model, dice);
  const creator = dice.mostly(host, ...users);
  if (dice.chance(0.1)) {
    const { end_time, token, description, metadata_url } = params;
    return move('create_pool', { end_time, token, description, metadata_url });
  }
  if (!isVersion2(model) || dice.chance(0.4))
    return move('create_market', { creator, params }, creator);
  const answer_by = dice.around(params.end_time + dice.pick([0n, DAY, DAY, 365n * DAY]));
  const text = dice.mostly('As the report says.', '', textAround(dice, 1000));
  return move('create_market_with_rules', { creator, params, rules: { text, answer_by } }, creator);
};

const stake = onPool(isTakingStakes, (pool_id, pool, dice, model) => {
  const user = dice.pick(users);
  const balance = balanceOf(model, pool.token, user);
  const usual = dice.pick([dice.amount(balance), dice.amount(10n ** 7n), balance / 7n]);
  const amount = dice.mostly(usual, 0n, -1n, dice.around(pool.min_stake), dice.around(balance));
  const args = { user, pool_id, amount, outcome: anOutcome(pool, dice) };
  return move('place_prediction', args, user, sometimes(dice, 0.02, pool.end_time));
});

const claim = onPool(
  (pool, model) => isPaying(pool, model) || isProposed(pool, model),
  (pool_id, pool, dice) => {
    const user = dice.prefer(users, (each) => unclaimedBy(pool).includes(each)) ?? bystander;
    return move('claim_winnings', { user, pool_id }, user, sometimes(dice, 0.1, pool.finalAt));
  },
);

const claimMany: Draw = (model, { pick, mostly }) => {
  const user = pick(users);
  const due = model.markets.pools.flatMap((pool, id) =>
    isFinal(pool) && unclaimedBy(pool).includes(user) ? [BigInt(id)] : [],
  );
  const some = due.slice(0, 20);
  const pool_ids = mostly(some, [...some, ...some], [...some, 0n], Array<bigint>(21).fill(0n));
  return move('claim_many', { user, pool_ids }, user);
};

const changeSetting: Draw = (_, dice) => {
  const by = anAdmin(dice);
  const fee_bps = dice.pick([0, 300, dice.below(10_000), 10_000, 10_001]);
  return dice.pick([
    move('set_fee_bps', { admin: by, fee_bps }, by),
    move(
      'set_treasury',
      { admin: by, treasury: dice.pick([treasury, bystander, markets, host]) },
      by,
    ),
  ]);
};

export const roleHolders: [string, number][] = [
  [operator, Role.Operator],
  [feed, Role.Feed],
  ...tokens.map((token): [string, number] => [token, Role.Token]),
];

export const crowdDraws: WeightedDraw[] = [
  [40, stake],
  [18, claim],
];

export const draws: WeightedDraw[] = [
  ...crowdDraws,
  [25, create],
  [2, claimMany],
  ...decidingDraws,
  [2, (_, { pick }) => move('withdraw_fees', { token: pick(tokens) })],
  [2, changeSetting],
  ...pauseDraws(markets, move),
  ...roleDraws(roleHolders),
  ...tokenDraws(markets),
];
