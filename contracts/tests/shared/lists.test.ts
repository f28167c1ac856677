// A user's lists begin inside their own record and go on in other entries. These cross each such
// boundary, and the one between what release 1 stored and what came after.
import { afterAll, expect, test } from 'vitest';
import { startReleaseWorld, upgrade } from '#testing/releases/deployment.ts';
import { release1 } from '#testing/releases/release.ts';
import { buy, sell } from '../keys/support.ts';
import { poolsIn } from '../markets/pools.ts';

const world = await startReleaseWorld(release1);
afterAll(() => world.stop());
const { keys, markets } = world.chain;
const { user1: veteran, user2: newcomer } = world.accounts;
const pools = poolsIn(world);

const end_time = (await world.now()) + 30n * 86_400n;
const outcomes = Array.from({ length: 16 }, (_, index) => `outcome ${index}`);
const create = (category) => pools.create({ end_time, category, outcomes });
const staked = [];
async function stake(pool_id, outcome) {
  await pools.stake(veteran, pool_id, outcome, 1n);
  staked.push([pool_id, outcome]);
}

const creators = await Promise.all(Array.from({ length: 19 }, () => world.newAccount()));
for (const [index, signer] of creators.entries()) {
  await world.send(
    signer,
    keys.register_creator({ creator: signer.address, handle: `creator_${index}` }),
  );
}
const oldPool = await create('old');
for (const outcome of [3, 1]) await stake(oldPool, outcome);
for (const creator of creators.slice(0, 2)) await buy(world, veteran, creator, 1);
await upgrade(world, ['keys', 'markets']);

test('a user counts once in each category, among their first 16 or not', async () => {
  const later = Array.from({ length: 17 }, (_, index) => `category ${index}`);
  const twice = ['old', later[15], later[16]];
  for (const category of [...later, ...twice]) await stake(await create(category), 0);
  const { items } = await world.read(markets.get_categories({ cursor: 0, limit: 50 }));
  expect(items.map((each) => [each.category, each.participant_count, each.total_volume])).toEqual([
    ['old', 1, 3n],
    ...later.map((name) => [name, 1, twice.includes(name) ? 2n : 1n]),
  ]);
});

test('positions keep their order through three sheets', async () => {
  for (const pool_id of [1n, 2n, 3n]) {
    for (let outcome = 15; outcome > 0; outcome--) await stake(pool_id, outcome);
  }
  const user = veteran.address;
  const pages = await Promise.all(
    [0, 50].map((offset) => world.read(markets.get_user_predictions({ user, offset, limit: 50 }))),
  );
  expect(staked.length).toBeGreaterThan(2 + 2 * 32);
  expect(pages.flat().map((each) => [each.pool_id, each.user_outcome])).toEqual(staked);
});

async function expectHoldings({ address }, held) {
  const { items } = await world.read(keys.get_holdings({ wallet: address, cursor: 0, limit: 50 }));
  expect(items.map(({ creator }) => creator.creator)).toEqual(held.map((each) => each.address));
}

async function sellOut(wallet, held, index) {
  await sell(world, wallet, held[index], 1);
  held[index] = held.at(-1);
  held.pop();
  await expectHoldings(wallet, held);
}

test('selling out moves the last holding into the gap, among the first 16 or not', async () => {
  const held = [...creators];
  for (const creator of held) await buy(world, newcomer, creator, 1);
  await expectHoldings(newcomer, held);
  for (const index of [16, 17, 15, 0, 14, 0]) await sellOut(newcomer, held, index);
  await buy(world, newcomer, creators[0], 1);
  await expectHoldings(newcomer, [...held, creators[0]]);
});

test('holdings from release 1 mix with new ones, down to none and up again', async () => {
  const held = creators.slice(0, 3);
  await buy(world, veteran, held[2], 1);
  for (const index of [0, 0, 0]) await sellOut(veteran, held, index);
  await buy(world, veteran, creators[5], 1);
  await expectHoldings(veteran, [creators[5]]);
});
