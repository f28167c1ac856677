// Roles, listings and the notice of upgrades (docs/contracts/access.md), as far as money needs them.
import { accessSpec } from '#client/generated/access.ts';
import { access, admin, bystander, users } from '../cast.ts';
import { found, type Model, objectIf, reach, refuseIf } from '../model.ts';
import type { Dice } from '../rig/dice.ts';
import { type Move, mover, type Rules, type WeightedDraw } from '../rig/move.ts';

export const Role = { Operator: 1, Allocator: 2, Token: 3, Vault: 4, Feed: 5 };
/** Seconds. Short, so that pools and commitments meet an upgrade in whatever state they are. */
export const UPGRADE_DELAY = 20n;

export const roleSince = (model: Model, user: string, role: number): bigint | undefined =>
  model.roles[`${role} ${user}`];

export const hasRole = (model: Model, user: string, role: number): boolean =>
  roleSince(model, user, role) !== undefined;

export function onlyAdmin(model: Model, args: { admin: string }): void {
  objectIf(model, { Unauthorized: args.admin !== admin });
}

/** The admin, or now and then someone who only claims to be. */
export const anAdmin = ({ mostly }: Dice): string => mostly(admin, bystander, ...users);

/** The functions that every contract with money has. */
export const commonRules = {
  pause(model: Model, args: { admin: string }, self: string): void {
    onlyAdmin(model, args);
    model.paused[self] = true;
  },
  unpause(model: Model, args: { admin: string }, self: string): void {
    onlyAdmin(model, args);
    model.paused[self] = false;
  },
  upgrade(model: Model, _: object, self: string): void {
    const { readyAt, version } = found(model, model.upgrades[self], 'NoPendingUpgrade');
    refuseIf(model, { UpgradeTooEarly: model.now < readyAt });
    reach(model, {
      'upgraded from release 1': self !== access && model.versions[self] !== version,
    });
    model.versions[self] = version;
    delete model.upgrades[self];
  },
};

const rules = {
  ...commonRules,
  assign_role(model, { user, role }) {
    model.roles[`${role} ${user}`] ??= model.now;
  },
  revoke_role(model, { user, role }) {
    refuseIf(model, { RoleNotHeld: !hasRole(model, user, role) });
    delete model.roles[`${role} ${user}`];
  },
  cancel_upgrade(model, { contract }) {
    found(model, model.upgrades[contract], 'NoPendingUpgrade');
    delete model.upgrades[contract];
  },
  propose_upgrade() {},
} satisfies Rules<typeof accessSpec>;

const move = mover(accessSpec, access, rules);

export const assign = (user: string, role: number): Move =>
  move('assign_role', { admin, user, role }, admin);

export const cancelUpgrade = (contract: string): Move =>
  move('cancel_upgrade', { admin, contract }, admin);

export function proposeUpgrade(contract: string, wasm_hash: Uint8Array, version: number): Move {
  return {
    ...move('propose_upgrade', { admin, contract, wasm_hash }, admin),
    rule(model) {
      model.upgrades[contract] = { readyAt: model.now + UPGRADE_DELAY, version };
    },
  };
}

export const install = (contract: string, at?: bigint): Move =>
  mover(accessSpec, contract, rules)('upgrade', {}, undefined, at);

/** Takes roles away, and more readily gives them back. */
export function roleDraws(holders: [user: string, role: number][]): WeightedDraw[] {
  return [
    [
      holders.length / 4,
      (_, { pick }) => {
        const [user, role] = pick(holders);
        return move('revoke_role', { admin, user, role }, admin);
      },
    ],
    [
      holders.length,
      (model, { prefer }) => {
        const holder = prefer(holders, ([user, role]) => !hasRole(model, user, role));
        return holder && assign(...holder);
      },
    ],
  ];
}

type Switch = (name: 'pause' | 'unpause', args: { admin: string }, signer: string) => Move;

export function pauseDraws(contract: string, moveOn: Switch): WeightedDraw[] {
  const flip = (name: 'pause' | 'unpause', dice: Dice): Move => {
    const by = anAdmin(dice);
    return moveOn(name, { admin: by }, by);
  };
  return [
    [1, (_, dice) => flip('pause', dice)],
    [6, (model, dice) => (model.paused[contract] ? flip('unpause', dice) : undefined)],
  ];
}
