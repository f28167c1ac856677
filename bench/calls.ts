// The calls that the benchmark makes, with amounts that do not matter to it filled in.
import type { Call } from '#client/calls/contract.ts';
import { makeRules, PRESETS } from '#client/commitments/rules.ts';
import { marketParams, type PoolDraft } from '#client/markets/params.ts';
import type { World } from '#testing/world.ts';
import type { QuickAccount } from './quick-account.ts';

export const XLM = 10_000_000n;

interface Caller {
  address: string;
}

export function buyCall({ chain }: World, { address }: Caller, creator: string): Call<unknown> {
  return chain.keys.buy_keys({ creator, buyer: address, quantity: 1, max_total: 1000n * XLM });
}

export function createPoolCall(
  { chain, tokens }: World,
  { address }: Caller,
  draft: Pick<PoolDraft, 'end_time'> & Partial<PoolDraft>,
): Call<bigint> {
  const params = marketParams({ description: 'Will it rain?', token: tokens.XLM, ...draft });
  return chain.markets.create_market({ creator: address, params });
}

export function stakeCall(
  { chain }: World,
  { address }: Caller,
  pool_id: bigint,
  outcome: number,
): Call<unknown> {
  return chain.markets.place_prediction({ user: address, pool_id, outcome, amount: 5n * XLM });
}

export function commitCall({ chain, tokens }: World, { address }: Caller): Call<string> {
  return chain.commitments.create_commitment({
    owner: address,
    amount: 100n * XLM,
    asset_address: tokens.XLM,
    rules: makeRules(PRESETS.balanced, 0n),
  });
}

/** Runs a short pool to its end, so that each of `winners` has winnings to claim. */
export async function winPool(world: World, winners: QuickAccount[]): Promise<bigint> {
  const { operator, user3: loser } = world.accounts;
  const end_time = (await world.now()) + 120n;
  const { result: pool_id } = await world.send(loser, createPoolCall(world, loser, { end_time }));
  await world.send(loser, stakeCall(world, loser, pool_id, 0));
  for (const winner of winners) await winner.send(stakeCall(world, winner, pool_id, 1));
  await world.skipTo(end_time);
  const decision = { operator: operator.address, pool_id, outcome: 1 };
  await world.send(operator, world.chain.markets.resolve_pool(decision));
  return pool_id;
}
