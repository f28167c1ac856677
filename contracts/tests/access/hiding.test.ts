import { afterAll, expect, test } from 'vitest';
import { HOUR } from '#client/markets/limits.ts';
import { startWorld } from '#testing/world.ts';
import { eventsOf } from '../events.ts';
import { frozenClock, poolsIn, verdict } from '../markets/pools.ts';

const world = await startWorld(frozenClock);
afterAll(() => world.stop());
const { access } = world.chain;
const { admin, operator, user1 } = world.accounts;

const pool = (id) => ({ tag: 'Pool', values: [id] });
const creator = { tag: 'Creator', values: [user1.address] };
const setting = (subject, hidden, { address } = operator) =>
  access.set_hidden({ operator: address, subject, hidden });
const set = (subject, hidden) => world.send(operator, setting(subject, hidden));
const list = (cursor = 0, limit = 50) => world.read(access.get_hidden({ cursor, limit }));

test('only an operator hides', async () => {
  expect(await verdict(world.send(admin, setting(creator, true, admin)))).toBe('NotAnOperator');
  expect(await world.lacksSignature(user1, setting(creator, true))).toBe(true);
});

test('the list has each hidden subject once, whichever is shown again', async () => {
  for (const subject of [pool(7n), creator, pool(8n), pool(7n), pool(9n)]) await set(subject, true);
  expect(await list(1, 2)).toEqual({ items: [creator, pool(8n)], next_cursor: 3, total_count: 4 });

  await set(pool(7n), false);
  expect((await list()).items).toEqual([pool(9n), creator, pool(8n)]);
  await set(pool(8n), false);
  await set(pool(9n), false);
  expect((await list()).items).toEqual([creator]);
  const subjects = [pool(7n), pool(8n), pool(9n), creator];
  expect(
    await Promise.all(subjects.map((subject) => world.read(access.is_hidden({ subject })))),
  ).toEqual([false, false, false, true]);
});

test('only a change is announced', async () => {
  expect(await eventsOf(world, operator, setting(creator, true))).toEqual([]);
  expect(await eventsOf(world, operator, setting(pool(1n), false))).toEqual([]);
  expect(await eventsOf(world, operator, setting(creator, false))).toEqual([
    [
      'hidden_set_event',
      { operator: operator.address, subject: ['Creator', user1.address], hidden: false },
    ],
  ]);
});

test('a hidden pool pays out as any other', async () => {
  const pools = poolsIn(world);
  const id = await pools.create();
  await pools.stake(user1, id, 1, 100n);
  await set(pool(id), true);
  await world.skip(HOUR);
  await pools.resolve(id, 1);
  expect(await pools.claim(user1, id)).toBe(100n);
});
