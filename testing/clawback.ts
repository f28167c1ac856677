// The admin issues the sandbox's USDC, and can take it back as any issuer with these flags can.
import { address, i128, unit } from '#client/calls/codec.ts';
import { bind } from '#client/calls/contract.ts';
import { fn } from '#client/calls/spec.ts';
import { tokenSpec } from '#client/tokens/token-spec.ts';
import { setOptions } from './options.ts';
import type { World } from './world.ts';

const REVOCABLE_WITH_CLAWBACK = 10;

const assetSpec = {
  ...tokenSpec,
  functions: { clawback: fn({ from: address, amount: i128 }, unit) },
};

/** It reaches only balances that begin afterwards. */
export function allowClawback(world: World): Promise<void> {
  return setOptions(world, world.config.demoAccounts.admin, { setFlags: REVOCABLE_WITH_CLAWBACK });
}

export async function clawBack(world: World, from: string, amount: bigint): Promise<void> {
  await world.send(
    world.accounts.admin,
    bind(assetSpec, world.tokens.USDC).clawback({ from, amount }),
  );
}
