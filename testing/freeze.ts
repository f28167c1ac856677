import { address, bool, unit } from '#client/calls/codec.ts';
import { bind } from '#client/calls/contract.ts';
import { fn } from '#client/calls/spec.ts';
import { setOptions } from './options.ts';
import type { World } from './world.ts';

const issuerSpec = {
  name: 'token',
  functions: { set_authorized: fn({ id: address, authorize: bool }, unit) },
  errors: {},
  events: {},
};
const AUTH_REVOCABLE = 2;

/** As its issuer, freezes or thaws the USDC of an account or a contract. */
export async function freezeUsdc(world: World, id: string, isFrozen = true): Promise<void> {
  await setOptions(world, world.config.demoAccounts.admin, { setFlags: AUTH_REVOCABLE });
  const usdc = bind(issuerSpec, world.tokens.USDC);
  await world.send(world.accounts.admin, usdc.set_authorized({ id, authorize: !isFrozen }));
}
