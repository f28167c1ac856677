import { afterAll, beforeAll, expect, test } from 'vitest';
import type { Subject } from '#client/generated/access.ts';
import { stageOf } from '#client/markets/lifecycle.ts';
import { marketParams } from '#client/markets/params.ts';
import { type RunningWorld, startWorld } from '#testing/world.ts';
import { skipTime, skipTimeTo } from '../parts/actions.ts';
import { findTourPool } from '../tour/steps.ts';
import { readMoments } from './moments.ts';

const HOUR = 3600n;
let world: RunningWorld;
beforeAll(async () => void (world = await startWorld({ now: () => 1_800_000_000_000 })));
afterAll(() => world.stop());

const momentsAt = (pathname: string, search = '') => readMoments(world.chain, { pathname, search });

async function openPool(closesIn: bigint): Promise<bigint> {
  const { user1 } = world.accounts;
  const params = marketParams({
    description: 'Will it rain?',
    end_time: (await world.now()) + closesIn,
    token: world.tokens.XLM,
    dispute_window: HOUR,
  });
  const call = world.chain.markets.create_market({ creator: user1.address, params });
  return (await world.send(user1, call)).result;
}

test('a skip lands on the close of the pool on screen, then on the end of its time to dispute', async () => {
  const { markets } = world.chain;
  const { operator, user2 } = world.accounts;
  const [later, pool_id] = [await openPool(50n * HOUR), await openPool(5n * HOUR)];
  const stage = async (id: bigint) =>
    stageOf(await world.read(markets.get_pool({ pool_id: id })), await world.now());
  for (const outcome of [0, 1]) {
    const staker = outcome === 0 ? user2 : world.accounts.user3;
    const stake = { user: staker.address, pool_id, amount: 100_000_000n, outcome };
    await world.send(staker, markets.place_prediction(stake));
  }
  expect(await findTourPool(world.chain)).toBe(pool_id);

  const [close] = await momentsAt(`/markets/${pool_id}`);
  expect(await momentsAt('/admin', `?tab=pools&pool=${pool_id}`)).toEqual([close]);
  await skipTimeTo(world.chain, close!.at);
  expect(await world.now()).toBe(close!.at);
  expect([await stage(pool_id), await stage(later)]).toEqual(['awaitingOperator', 'open']);
  expect(await findTourPool(world.chain)).toBe(later);

  const decision = { operator: operator.address, pool_id, outcome: 1 };
  await world.send(operator, markets.resolve_pool(decision));
  const [final] = await momentsAt(`/markets/${pool_id}`);
  expect(final).toEqual({ label: 'To the end of the time to dispute', at: close!.at + HOUR });
  await skipTimeTo(world.chain, final!.at);
  expect(await stage(pool_id)).toBe('undisputed');
});

test('the tour passes over a hidden pool, whose page takes no stakes', async () => {
  const { operator } = world.accounts;
  const [second, first] = [await openPool(3n * HOUR), await openPool(2n * HOUR)];
  expect(await findTourPool(world.chain)).toBe(first);
  const subject: Subject = { tag: 'Pool', values: [first] };
  const hiding = { operator: operator.address, subject, hidden: true };
  await world.send(operator, world.chain.access.set_hidden(hiding));
  expect(await findTourPool(world.chain)).toBe(second);
});

test('a time that has passed moves nothing', async () => {
  const before = await world.now();
  await skipTime(world.chain, 60);
  await skipTimeTo(world.chain, before);
  expect(await world.now()).toBe(before + 60n);
});

test.each(['/', '/markets/new', '/markets/999', '/admin', '/commitments/none'])(
  '%s waits for nothing',
  async (pathname) => expect(await momentsAt(pathname)).toEqual([]),
);
