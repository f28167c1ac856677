import { type CommitmentRules, commitmentsSpec } from '#client/generated/commitments.ts';
import * as cast from '../cast.ts';
import { anAdmin, pauseDraws, Role, roleDraws } from '../common/access.ts';
import { balanceOf, tokenDraws } from '../common/tokens.ts';
import type { Model } from '../model.ts';
import type { Dice } from '../rig/dice.ts';
import { type Draw, type Move, mover, type WeightedDraw } from '../rig/move.ts';
import { type Commitment, floorOf, isActive } from './books.ts';
import { LOSS_LIMITS, rules } from './rules.ts';
import { vaultAddresses, vaultDraws } from './vault-moves.ts';

const { admin, allocator, BTC, bystander, commitments, tokens, treasury, USD, users, vaults } =
  cast;

export const move = mover(commitmentsSpec, commitments, rules);

type Act = (commitment_id: string, commitment: Commitment, dice: Dice, model: Model) => Move;

const hasShares = ({ allocations }: Commitment): boolean => Object.keys(allocations).length > 0;
const roomIn = (commitment: Commitment): bigint => commitment.idle - floorOf(commitment);
const aVaultOf = ({ allocations }: Commitment, dice: Dice): string =>
  dice.prefer(vaultAddresses, (vault) => vault in allocations) ?? dice.pick(vaultAddresses);

/** Mostly on a commitment that suits the move; sometimes on any, or on one that does not exist. */
export const onCommitment =
  (suits: (commitment: Commitment, model: Model) => boolean, act: Act): Draw =>
  (model, dice) => {
    const chosen = dice.prefer(Object.entries(model.commitments.byId), ([, each]) =>
      suits(each, model),
    );
    return chosen && act(dice.chance(0.02) ? 'f'.repeat(64) : chosen[0], chosen[1], dice, model);
  };

function draftRules(amount: bigint, { pick, below, chance, around }: Dice): CommitmentRules {
  const [commitment_type, limit] = pick(Object.entries(LOSS_LIMITS));
  const oddity = pick<Partial<CommitmentRules>>([
    { duration_days: pick([0, 1095, 1096]) },
    { commitment_type: 'Safe' },
    { max_loss_percent: pick([0, limit + 1]) },
    { early_exit_penalty: pick([100, 101]) },
    { min_fee_threshold: pick([-1n, around(amount / 100n)]) },
  ]);
  return {
    commitment_type,
    duration_days: pick([1, 2, 5, 30]),
    max_loss_percent: pick([limit, 1 + below(limit)]),
    early_exit_penalty: pick([0, 5, below(100)]),
    min_fee_threshold: pick([0n, amount / 100n]),
    ...(chance(0.25) && oddity),
  };
}

const create: Draw = (model, dice) => {
  if (Object.values(model.commitments.byId).filter(isActive).length > 5) return undefined;
  const [owner, asset_address] = [dice.pick(users), dice.pick([USD, USD, BTC])];
  const balance = balanceOf(model, asset_address, owner);
  const usual = dice.pick([dice.amount(balance), 1000n + dice.amount(10n ** 8n), balance / 7n]);
  const amount = dice.mostly(usual, 0n, -1n, dice.around(balance));
  const args = { owner, amount, asset_address, rules: draftRules(amount, dice) };
  return move('create_commitment', args, owner);
};

const allocate = onCommitment(
  (each, { now }) => isActive(each) && now < each.expiresAt && roomIn(each) > 0n,
  (commitment_id, commitment, dice) => {
    const { pick, prefer, mostly, around } = dice;
    const [caller, room] = [mostly(allocator, admin), roomIn(commitment)];
    const vault = prefer(vaults, ({ token }) => token === commitment.token) ?? pick(vaults);
    const amount = mostly(pick([dice.amount(room), room / 3n, room / 5n, around(room)]), 0n, -1n);
    const at = dice.chance(0.02) ? around(commitment.expiresAt) : undefined;
    return move(
      'allocate',
      { caller, commitment_id, target_pool: vault.address, amount },
      caller,
      at,
    );
  },
);

/** Spreads the commitment that already uses the most vaults over one more. */
const spread: Draw = (model, dice) => {
  const used = ([, each]: [string, Commitment]): number => Object.keys(each.allocations).length;
  const [widest] = Object.entries(model.commitments.byId)
    .filter(([, each]) => isActive(each) && each.token === USD && roomIn(each) > 0n)
    .toSorted((a, b) => used(b) - used(a));
  if (!widest) return undefined;
  const [commitment_id, commitment] = widest;
  const unused = vaults.filter(
    (each) => each.token === USD && !commitment.allocations[each.address],
  );
  const args = { target_pool: dice.pick(unused).address, amount: roomIn(commitment) / 4n };
  return move('allocate', { caller: allocator, commitment_id, ...args }, allocator);
};

const deallocate = onCommitment(
  (each) => isActive(each) && hasShares(each),
  (commitment_id, commitment, dice) => {
    const caller = dice.mostly(allocator, commitment.owner);
    const target_pool = aVaultOf(commitment, dice);
    return move('deallocate', { caller, commitment_id, target_pool }, caller);
  },
);

const close = onCommitment(isActive, (commitment_id, { owner, expiresAt }, dice) => {
  const args = { commitment_id, caller: dice.mostly(owner, admin, ...users) };
  const at = dice.chance(0.25) ? dice.around(expiresAt) : undefined;
  return dice.pick([
    move('settle', { commitment_id }, undefined, at),
    move('settle', { commitment_id }, undefined, at),
    move('early_exit', args, args.caller, at),
    move('close_without_vaults', args, args.caller, at),
    move('exit_without_penalty', { ...args, redeem_shares: dice.chance(0.7) }, args.caller, at),
  ]);
});

const collect = onCommitment(
  (each) => !isActive(each) && hasShares(each),
  (commitment_id, commitment, dice) =>
    move('collect', { commitment_id, target_pool: aVaultOf(commitment, dice) }),
);

const changeSetting: Draw = (_, dice) => {
  const by = anAdmin(dice);
  const yield_fee_bps = dice.pick([0, dice.below(2000), 2000, 2001]);
  const recipient = dice.pick([treasury, treasury, bystander, commitments]);
  return dice.pick([
    move('set_yield_fee', { admin: by, yield_fee_bps }, by),
    move('set_treasury', { admin: by, treasury: recipient }, by),
  ]);
};

export const roleHolders: [string, number][] = [
  [allocator, Role.Allocator],
  ...tokens.map((token): [string, number] => [token, Role.Token]),
  ...vaultAddresses.map((vault): [string, number] => [vault, Role.Vault]),
];

export const crowdDraws: WeightedDraw[] = [
  [20, create],
  [12, close],
];

export const draws: WeightedDraw[] = [
  ...crowdDraws,
  [28, allocate],
  [12, spread],
  [8, deallocate],
  [8, collect],
  ...vaultDraws,
  [2, (_, { pick }) => move('withdraw_fees', { token: pick(tokens) })],
  [3, changeSetting],
  ...pauseDraws(commitments, move),
  ...roleDraws(roleHolders),
  ...tokenDraws(commitments, vaultAddresses.slice(0, 5)),
];
