import { afterAll, expect, test } from 'vitest';
import { startWorld } from '#testing/world.ts';
import { frozenClock, poolsIn } from './pools.ts';

const world = await startWorld(frozenClock);
afterAll(() => world.stop());
const pools = poolsIn(world);

async function page(cursor, limit, tasks = ['Resolve']) {
  const range = { tasks, from_ts: 0n, to_ts: 2n ** 40n, cursor, limit };
  const { items, next_cursor } = await world.read(world.chain.markets.get_staked_agenda(range));
  return [items.map(({ pool_id }) => pool_id), next_cursor];
}

test('the staked agenda leaves out empty pools before it pages, at most 100 in a call', async () => {
  const end_time = (await world.now()) + 3600n;
  for (let count = 0; count < 105; count++) await pools.create({ end_time });
  for (const id of [20n, 40n, 103n]) await pools.stake(world.accounts.user2, id, 0, 1n);

  expect(await page(0, 1)).toEqual([[20n], 21]);
  expect(await page(0, 50)).toEqual([[20n, 40n], 102]);
  expect(await page(102, 50)).toEqual([[103n], 105]);
  expect(await page(0, 50, ['Decide'])).toEqual([[], 105]);
});
