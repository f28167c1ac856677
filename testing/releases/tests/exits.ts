// Brings everything in a deployment to its end, and takes out all that can be taken.
import type { Call } from '#client/calls/contract.ts';
import type { Pool } from '#client/generated/markets.ts';
import type { Signer } from '#client/transactions/signer.ts';
import type { World } from '#testing/world.ts';
import type { OldCaller } from './old-caller.ts';
import { readCommitments } from './reads.ts';
import { readClaims, readPools } from './rounds.ts';

/** Past the end of every pool and commitment. */
const MONTH = 31 * 24 * 3600;
const WHOLE_LIST = { cursor: 0, limit: 50 };

function decisionOn(world: World, pool: Pool): [Signer, Call<unknown>] | undefined {
  const { markets } = world.chain;
  const { admin, operator } = world.accounts;
  const choice = { pool_id: pool.pool_id, outcome: 1 };
  if (pool.phase === 'Proposed') return [admin, markets.finalize_pool(choice)];
  if (pool.phase === 'Disputed') {
    return [admin, markets.settle_dispute({ admin: admin.address, ...choice })];
  }
  if (pool.phase !== 'Open') return undefined;
  return [operator, markets.resolve_pool({ operator: operator.address, ...choice })];
}

async function leavePools(caller: OldCaller): Promise<void> {
  const { world } = caller;
  const { markets } = world.chain;
  // Before the skip, since a feed keeps its prices for 30 days.
  for (const { pool_id, phase, resolver } of await readPools(world)) {
    if (phase !== 'Open' || resolver.tag !== 'Price') continue;
    await caller.send(world.accounts.admin, markets.resolve_by_oracle({ pool_id }));
  }
  await world.skip(MONTH);
  for (const pool of await readPools(world)) {
    const decision = decisionOn(world, pool);
    if (decision) await caller.send(...decision);
  }
  for (const [signer, claims] of Map.groupBy(await readClaims(world), (each) => each.signer)) {
    const pool_ids = claims.map(({ pool_id }) => pool_id);
    await caller.send(signer, markets.claim_many({ user: signer.address, pool_ids }));
  }
}

async function leaveKeysAndTips(caller: OldCaller): Promise<void> {
  const { world } = caller;
  const { keys, donations } = world.chain;
  for (const signer of Object.values(world.accounts)) {
    const { address } = signer;
    const holdings = await world.read(keys.get_holdings({ wallet: address, ...WHOLE_LIST }));
    for (const { creator, key_count: quantity } of holdings.items) {
      const sale = { creator: creator.creator, seller: address, quantity, min_total: 0n };
      if (quantity > 0) await caller.send(signer, keys.sell_keys(sale));
    }
    const tips = donations.get_recipient_donations({ recipient: address, ...WHOLE_LIST });
    for (const { token } of (await world.read(tips)).items) {
      await caller.send(signer, donations.withdraw({ recipient: address, token }));
    }
  }
  for (const signer of Object.values(world.accounts)) {
    const creator = signer.address;
    if (!(await world.read(keys.is_creator_registered({ creator })))) continue;
    await caller.send(signer, keys.withdraw_creator_fees({ creator }));
  }
}

export async function takeEverythingOut(caller: OldCaller): Promise<void> {
  const { world } = caller;
  const { keys, markets, commitments } = world.chain;
  const send = (call: Call<unknown>): Promise<unknown> => caller.send(world.accounts.admin, call);
  await leavePools(caller);
  await leaveKeysAndTips(caller);
  for (const { commitment_id, status, allocations } of await readCommitments(world)) {
    const [left] = allocations;
    if (status === 'active') await send(commitments.settle({ commitment_id }));
    else if (left) await send(commitments.collect({ commitment_id, ...left }));
  }
  await send(keys.withdraw_protocol_fees());
  for (const token of Object.values(world.tokens)) {
    await send(markets.withdraw_fees({ token }));
    await send(commitments.withdraw_fees({ token }));
  }
}

/** Each balance, of a token or of vault shares, and each debt that is not zero. */
export async function readMoneyInside(world: World): Promise<Record<string, bigint>> {
  const { XLM: shares } = world.config.vaults;
  const inside: Record<string, bigint> = {};
  for (const name of ['keys', 'markets', 'commitments', 'donations'] as const) {
    const contract = world.chain[name];
    for (const [symbol, token] of Object.entries({ ...world.tokens, shares })) {
      inside[`${name} holds ${symbol}`] = await world.balance(token, contract.address);
      inside[`${name} owes ${symbol}`] = await world.read(contract.get_owed({ token }));
    }
  }
  return Object.fromEntries(Object.entries(inside).filter(([, amount]) => amount !== 0n));
}
