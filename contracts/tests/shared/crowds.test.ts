// Eight newcomers in one ledger, on a deployment that nobody has used, each declaring exactly what
// its simulation measured, as the stock SDK does.
import { expect, onTestFinished, test } from 'vitest';
import { HOUR } from '#client/markets/limits.ts';
import { prepareUnchecked } from '#testing/unchecked.ts';
import { startWorld } from '#testing/world.ts';
import { frozenClock, poolsIn } from '../markets/pools.ts';

const XLM = 10_000_000n;
const unpadded = (data) => ({ data, likelyResourceFee: data.resourceFee });

async function startCrowd() {
  const world = await startWorld(frozenClock);
  onTestFinished(() => world.stop());
  const users = await Promise.all(Array.from({ length: 8 }, () => world.newAccount()));
  world.prepare = (signer, call) => prepareUnchecked(world.chain, signer.address, call, unpadded);
  async function all(callOf) {
    const settled = await world.sendTogether(
      users.map((user, index) => [user, callOf(user.address, index)]),
    );
    expect(settled.map(({ reason }) => reason?.message)).toEqual(users.map(() => undefined));
    expect(new Set(settled.map(({ value }) => value.ledger)).size).toBe(1);
    return settled.map(({ value }) => value.result);
  }
  return { world, all, token: world.tokens.XLM, ...world.chain };
}

test('stake and claim, and then again with places on the leaderboard', async () => {
  const { world, all, markets } = await startCrowd();
  const pools = poolsIn(world);
  for (const dispute_window of [0n, HOUR]) {
    const pool_id = await pools.create({ dispute_window });
    await all((user, index) =>
      markets.place_prediction({ user, pool_id, amount: BigInt(index + 1) * XLM, outcome: 1 }),
    );
    await world.skip(HOUR);
    await pools.resolve(pool_id, 1);
    await world.skip(dispute_window);
    await all((user) => markets.claim_winnings({ user, pool_id }));
  }
  const board = await world.read(markets.get_top_users_by_winnings({ limit: 50 }));
  expect(board.map((entry) => entry.total_winnings / XLM)).toEqual([
    16n,
    14n,
    12n,
    10n,
    8n,
    6n,
    4n,
    2n,
  ]);
});

test('buy and sell', async () => {
  const { world, all, keys } = await startCrowd();
  const creator = world.accounts.user1.address;
  await world.send(world.accounts.user1, keys.register_creator({ creator, handle: 'crowded' }));
  await all((buyer) => keys.buy_keys({ creator, buyer, quantity: 1, max_total: 5n * XLM }));
  await all((seller) => keys.sell_keys({ creator, seller, quantity: 1, min_total: 0n }));
  expect(await world.read(keys.get_total_key_supply({ creator }))).toBe(0);
});

test('commit and settle', async () => {
  const { world, all, commitments, token } = await startCrowd();
  const rules = {
    duration_days: 1,
    max_loss_percent: 10,
    commitment_type: 'safe',
    early_exit_penalty: 5,
    min_fee_threshold: 0n,
  };
  const ids = await all((owner) =>
    commitments.create_commitment({ owner, amount: XLM, asset_address: token, rules }),
  );
  await world.skip(24n * HOUR);
  expect(await all((_, index) => commitments.settle({ commitment_id: ids[index] }))).toEqual(
    Array(8).fill(XLM),
  );
});
