// What people go on to do with a recorded deployment, in the calls that its release had.
import type { Pool } from '#client/generated/markets.ts';
import { marketParams } from '#client/markets/params.ts';
import { oracleAt } from '#client/prices/pairs.ts';
import type { Signer } from '#client/transactions/signer.ts';
import { skipToPeriod } from '#testing/feeds.ts';
import { XLM } from '#testing/fill-contracts.ts';
import type { World } from '#testing/world.ts';
import type { OldCaller } from './old-caller.ts';
import { readCommitments } from './reads.ts';

/** Two of the recording's open pools: one with three outcomes, and one for holders of keys. */
export const OPEN_POOL = 0n;
const GATED_POOL = 1n;

export async function readPools(world: World): Promise<Pool[]> {
  return (await world.read(world.chain.markets.get_pools({ cursor: 0, limit: 50 }))).items;
}

/** The positions in final pools that nobody has claimed yet. */
export async function readClaims(world: World): Promise<{ signer: Signer; pool_id: bigint }[]> {
  const claims = [];
  for (const signer of Object.values(world.accounts)) {
    const page = { user: signer.address, cursor: 0, limit: 50 };
    const { items } = await world.read(world.chain.markets.get_user_pools(page));
    for (const { pool, participation } of items) {
      const isFinal = pool.phase === 'Resolved' || pool.phase === 'Cancelled';
      if (isFinal && !participation.claimed) claims.push({ signer, pool_id: pool.pool_id });
    }
  }
  return claims;
}

/** Adds to old records and makes new ones, in every contract. `newcomer` had none in the recording. */
export async function playRound(caller: OldCaller, newcomer: Signer): Promise<void> {
  const { world } = caller;
  const { keys, markets, commitments, donations } = world.chain;
  const { allocator, relayer, user1, user2, user3 } = world.accounts;
  const { XLM: token } = world.tokens;
  const creator = user2.address;
  const stake = (user: Signer, pool_id: bigint, outcome: number, amount: bigint) =>
    caller.send(user, markets.place_prediction({ user: user.address, pool_id, outcome, amount }));

  const end_time = (await world.now()) + 7200n;
  const params = marketParams({ description: 'Is it new?', end_time, token, category: 'sport' });
  const newPool = await caller.send(user2, markets.create_market({ creator, params }));
  await stake(user3, OPEN_POOL, 1, 4n * XLM);
  await stake(user1, GATED_POOL, 1, 2n * XLM);
  for (const user of [user1, newcomer]) {
    await stake(user, OPEN_POOL, 1, 13n * XLM + 5n);
    await stake(user, newPool, user === user1 ? 0 : 1, 3n * XLM);
    const order = { creator, buyer: user.address, quantity: 2, max_total: 100n * XLM };
    await caller.send(user, keys.buy_keys(order));
    const gift = { donor: user.address, recipient: creator, token, amount: XLM };
    await caller.send(user, donations.donate(gift));
  }
  const sale = { creator, seller: user1.address, quantity: 1, min_total: 0n };
  await caller.send(user1, keys.sell_keys(sale));
  for (const { signer, pool_id } of (await readClaims(world)).slice(0, 1)) {
    await caller.send(signer, markets.claim_winnings({ user: signer.address, pool_id }));
  }

  const target_pool = world.config.vaults.XLM;
  const allocated = (await readCommitments(world)).findLast(
    ({ status, allocations }) => status === 'active' && allocations.length > 0,
  );
  if (!allocated) throw new Error('The recording has no allocated commitment.');
  const { commitment_id, rules } = allocated;
  const move = { caller: allocator.address, commitment_id, target_pool };
  await caller.send(allocator, commitments.deallocate(move));
  await caller.send(allocator, commitments.allocate({ ...move, amount: 30n * XLM }));
  const terms = { owner: user1.address, amount: 90n * XLM, asset_address: token, rules };
  await caller.send(user1, commitments.create_commitment(terms));

  await skipToPeriod(world);
  const price = { caller: relayer.address, value: 62_000n * 10n ** 8n };
  await caller.send(relayer, oracleAt(world.config.oracles.BTC_USDT).set_epoch_data(price));
}
