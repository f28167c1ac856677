import { keysSpec } from '#client/generated/keys.ts';
import { bystander, keys, treasury, USD, users } from '../cast.ts';
import { anAdmin, pauseDraws } from '../common/access.ts';
import { balanceOf, tokenDraws } from '../common/tokens.ts';
import { I128_MAX, min, type Model } from '../model.ts';
import type { Dice } from '../rig/dice.ts';
import { type Draw, mover, type WeightedDraw } from '../rig/move.ts';
import { quote } from './books.ts';
import { rules } from './rules.ts';

export const move = mover(keysSpec, keys, rules);

const aCreator = ({ keys: { creators } }: Model, dice: Dice): string =>
  dice.prefer(users, (user) => user in creators) ?? dice.pick(users);

const aRecipient = ({ pick }: Dice): string =>
  pick([treasury, treasury, pick(users), bystander, keys]);

const launch: Draw = (model, { prefer, pick, below, chance, amount }) => {
  const creator = prefer(users, (user) => !(user in model.keys.creators));
  if (!creator) return undefined;
  const taken = Object.values(model.keys.creators).map((each) => each.handle);
  const handle = chance(0.5)
    ? pick([`a_${below(10)}`, `${below(10)}z`.repeat(16)])
    : pick(['ab', 'a'.repeat(33), pick(['Ada', 'a-b', 'añb']), taken[0] ?? 'ada']);
  if (chance(0.3)) return move('register_creator', { creator, handle }, creator);
  // In turn, so that even a short run has each curve.
  const curve = (['Quadratic', 'Flat', 'Linear'] as const)[taken.length % 3] ?? 'Linear';
  const balance = balanceOf(model, USD, creator);
  const buy = { quantity: below(4), max_total: pick([balance, balance, amount(balance)]) };
  return move('launch_creator', { creator, handle, curve, ...buy }, creator);
};

const buy: Draw = (model, dice) => {
  const { pick, mostly, below, amount, around } = dice;
  const [creator, buyer] = [aCreator(model, dice), pick(users)];
  const quantity = mostly(1 + below(8), 0, 2 ** 32 - 1, Number(amount(2n ** 32n - 1n)), 1000);
  const record = model.keys.creators[creator];
  const total = record ? quote(model.keys, record, quantity).total_amount : 1n;
  const limit = pick([around(total), total + amount(total), around(balanceOf(model, USD, buyer))]);
  return move('buy_keys', { creator, buyer, quantity, max_total: min(limit, I128_MAX) }, buyer);
};

const sell: Draw = (model, dice) => {
  const { pick, prefer, mostly, below, around } = dice;
  const creator = aCreator(model, dice);
  const record = model.keys.creators[creator];
  const seller = prefer(users, (user) => record?.holdings[user] !== undefined);
  if (!seller) return undefined;
  const held = record?.holdings[seller] ?? 0;
  const quantity = mostly(pick([held, held, 1 + below(held)]), 0, (held + 1) % 2 ** 32);
  const total = record && held > 0 ? quote(model.keys, record, -quantity).total_amount : 0n;
  const min_total = quantity > held ? 0n : pick([0n, around(total)]);
  return move('sell_keys', { creator, seller, quantity, min_total }, seller);
};

const manageCreator: Draw = (model, dice) => {
  const creator = aCreator(model, dice);
  const text = (limit: number): string => 'x'.repeat(dice.pick([0, 0, limit, limit, limit + 1]));
  const profile = { creator, name: text(64), bio: text(280), link: text(256) };
  return dice.pick([
    move('withdraw_creator_fees', { creator }, creator),
    move('withdraw_creator_fees', { creator }, creator),
    move('set_creator_fee_recipient', { creator, recipient: aRecipient(dice) }, creator),
    move('set_creator_profile', profile, creator),
  ]);
};

const setPrice: Draw = (_, dice) => {
  const admin = anAdmin(dice);
  const price = dice.mostly(dice.amount(10n ** 8n), 0n, -1n, 2n ** 55n, I128_MAX);
  return move('set_key_price', { admin, price }, admin);
};

const setSplit: Draw = (_, dice) => {
  const admin = anAdmin(dice);
  const protocol_bps = dice.pick([0, 5000, 5001, dice.below(5000), dice.below(5000)]);
  const creator_bps = 10_000 - protocol_bps + dice.pick([0, 0, 0, 0, 1, -1]);
  return move('set_fee_config', { admin, creator_bps, protocol_bps }, admin);
};

const changeSetting: Draw = (_, dice) => {
  const { pick, mostly, below, amount } = dice;
  const admin = anAdmin(dice);
  const slope = mostly(amount(10n ** 6n), 0n, -1n, 2n ** 50n, I128_MAX);
  const trade_fee_bps = pick([0, 10_000, 10_001, below(10_000), below(1000), below(1000)]);
  return pick([
    move('set_curve_slope', { admin, slope }, admin),
    move('set_trade_fee', { admin, trade_fee_bps }, admin),
    move('set_treasury_address', { admin, treasury: aRecipient(dice) }, admin),
    move('set_protocol_fee_recipient', { admin, recipient: aRecipient(dice) }, admin),
  ]);
};

export const crowdDraws: WeightedDraw[] = [
  [30, buy],
  [30, sell],
];

export const draws: WeightedDraw[] = [
  ...crowdDraws,
  [15, launch],
  [8, manageCreator],
  [3, () => move('withdraw_protocol_fees', {})],
  [3, setPrice],
  [3, setSplit],
  [6, changeSetting],
  [5, (model, dice) => (model.keys.basePrice ? undefined : setPrice(model, dice))],
  [15, (model, dice) => (model.keys.protocolBps === undefined ? setSplit(model, dice) : undefined)],
  ...pauseDraws(keys, move),
  ...tokenDraws(keys),
];
