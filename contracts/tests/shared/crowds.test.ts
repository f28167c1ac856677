// Eight newcomers in one ledger, on a deployment that nobody has used, each declaring exactly what
// its simulation measured, as the stock SDK does.
import { expect, onTestFinished, test } from 'vitest';
import { HOUR } from '#client/markets/limits.ts';
import { startReleaseWorld, upgrade } from '#testing/releases/deployment.ts';
import { release1 } from '#testing/releases/release.ts';
import { startWorld } from '#testing/world.ts';
import { frozenClock, poolsIn } from '../markets/pools.ts';
import { withoutPadding } from '../unpadded.ts';

const XLM = 10_000_000n;
const rules = {
  duration_days: 1,
  max_loss_percent: 10,
  commitment_type: 'safe',
  early_exit_penalty: 5,
  min_fee_threshold: 0n,
};

async function startCrowd(starting = startWorld(frozenClock)) {
  const world = withoutPadding(await starting);
  onTestFinished(() => world.stop());
  const users = await Promise.all(Array.from({ length: 8 }, () => world.newAccount()));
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

test('tip', async () => {
  const { world, all, donations, token } = await startCrowd();
  const recipient = world.accounts.user1.address;
  await all((donor) => donations.donate({ donor, recipient, token, amount: XLM }));
  expect(await world.read(donations.get_owed({ token }))).toBe(8n * XLM);
});

test('simulate on records of version 1, which the first of them converts', async () => {
  const { world, all, markets, keys, commitments, token } = await startCrowd(
    startReleaseWorld(release1),
  );
  const pools = poolsIn(world);
  const { user1 } = world.accounts;
  const creator = user1.address;
  await world.send(user1, keys.register_creator({ creator, handle: 'crowded' }));
  const commit = (owner) =>
    commitments.create_commitment({ owner, amount: XLM, asset_address: token, rules });
  await world.send(user1, commit(creator));
  const stakeOn = (pool_id) => (user) =>
    markets.place_prediction({ user, pool_id, amount: XLM, outcome: 1 });
  const [decided, open] = [
    await pools.create(),
    await pools.create({ end_time: (await world.now()) + 99n * HOUR, category: 'other' }),
  ];
  await all(stakeOn(decided));
  await world.skip(HOUR);
  await pools.resolve(decided, 1);
  await upgrade(world, ['keys', 'markets', 'commitments']);

  await all(stakeOn(open));
  await all((user) => markets.claim_winnings({ user, pool_id: decided }));
  await all((buyer) => keys.buy_keys({ creator, buyer, quantity: 1, max_total: 5n * XLM }));
  await all(commit);
});
