import { SorobanTransactionData } from '@stellar/stellar-sdk/xdr';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { simulate } from '#client/calls/read.ts';
import { readAgenda } from '#client/markets/agenda.ts';
import { HOUR } from '#client/markets/limits.ts';
import { readUserPools } from '#client/markets/reads.ts';
import { startWorld } from '#testing/world.ts';
import { frozenClock, largestTerms, poolsIn, verdict } from './pools.ts';

const COUNT = 300;
const LAST = 299n;
const SPARSE_BETS = [3n, 150n, LAST];
const END_OF_TIME = 2n ** 64n - 1n;
const range = (from, to) => Array.from({ length: to - from }, (_, index) => BigInt(from + index));
let world, markets, creator, sparse, busy, lastCreatedAt;

// The first 50 pools are as large as pools get, and `busy` has a bet in each and two in the first.
beforeAll(async () => {
  world = await startWorld(frozenClock);
  markets = world.chain.markets;
  const pools = poolsIn(world);
  const { user1, user2, user3 } = world.accounts;
  [creator, sparse, busy] = [user1.address, user2.address, user3.address];
  const end_time = (await world.now()) + HOUR;
  for (let id = 0; id < COUNT - 1; id++) {
    await pools.create({ end_time, ...(id < 50 && largestTerms) });
  }
  await world.skip(10);
  await pools.create({ end_time: end_time + 1n, category: 'last', tags: ['other', 'last'] });
  lastCreatedAt = (await pools.get(LAST)).created_at;
  for (const id of SPARSE_BETS) await pools.stake(user2, id, 1, id);
  await pools.stake(user3, 0n, 1, 1n);
  for (const id of range(0, 50)) await pools.stake(user3, id, 0, 1n);
  await world.skipTo(end_time);
});
afterAll(() => world.stop());

const agenda = { tasks: ['Resolve'], from_ts: 0n, to_ts: END_OF_TIME };

describe.each([
  ['get_pools', () => ({}), COUNT, 50],
  ['get_all_markets_paged', () => ({}), COUNT, 50],
  ['get_creator_pools', () => ({ creator }), COUNT, 50],
  ['get_agenda', () => agenda, COUNT, 50],
  ['get_categories', () => ({}), 3, 3],
  ['query_user_bets_paged', () => ({ user: busy }), 51, 50],
  ['get_user_pools', () => ({ user: sparse }), 3, 3],
])('%s', (method, args, total_count, fullPage) => {
  const page = (cursor, limit) => world.read(markets[method]({ ...args(), cursor, limit }));

  test('limit 0 gives nothing and stays put', async () => {
    expect(await page(2, 0)).toEqual({ items: [], next_cursor: 2, total_count });
  });

  test('limit 9999 gives one page', async () => {
    const { items, next_cursor } = await page(0, 9999);
    expect([items.length, next_cursor]).toEqual([fullPage, fullPage]);
  });

  test('the last page is short, and a cursor past it comes back as it came', async () => {
    const { items, next_cursor } = await page(total_count - 1, 50);
    expect([items.length, next_cursor]).toEqual([1, total_count]);
    const cursor = 2 ** 32 - 1;
    expect(await page(cursor, cursor)).toEqual({ items: [], next_cursor: cursor, total_count });
  });
});

test('pools come newest first, ids oldest first', async () => {
  const paging = { cursor: 1, limit: 2 };
  const { items } = await world.read(markets.get_pools(paging));
  expect(items.map(({ pool_id }) => pool_id)).toEqual([298n, 297n]);
  expect((await world.read(markets.get_all_markets_paged(paging))).items).toEqual([1n, 2n]);
});

test('the one pool still open is found behind 299 that have closed', async () => {
  const upcoming = await world.read(markets.get_upcoming_pools({ limit: 9999 }));
  expect(upcoming.map(({ pool_id }) => pool_id)).toEqual([LAST]);
  expect(await world.read(markets.get_upcoming_pools({ limit: 0 }))).toEqual([]);
});

test('3 bets among 300 pools come in one page', async () => {
  const args = { user: sparse, cursor: 0, offset: 0, limit: 3 };
  const bets = await world.read(markets.query_user_bets_paged(args));
  expect(bets).toMatchObject({ next_cursor: 3, total_count: 3 });
  expect(bets.items.map(({ market_id }) => market_id)).toEqual(SPARSE_BETS);
  const predictions = await world.read(markets.get_user_predictions(args));
  expect(predictions.map(({ amount }) => amount)).toEqual(SPARSE_BETS);
  expect(await world.read(markets.get_user_predictions({ ...args, offset: 4 }))).toEqual([]);
});

test('the client gathers a user’s pools and the agenda across pages, each pool once', async () => {
  const held = await readUserPools(world.chain, busy);
  expect(held.map(({ pool }) => pool.pool_id)).toEqual(range(0, 50).toReversed());
  const due = await readAgenda(world.chain, { tasks: ['Resolve'], to: await world.now() });
  expect(due.map(({ pool_id }) => pool_id)).toEqual(range(0, COUNT - 1));
});

describe.each([
  ['query_events_history', () => ({ from_ts: lastCreatedAt, to_ts: lastCreatedAt })],
  ['query_events_by_status', () => ({ status: 'Active' })],
  ['query_events_by_category', () => ({ category: 'last' })],
  ['query_events_by_tags', () => ({ tags: ['unused', 'last'] })],
])('%s', (method, filter) => {
  const scan = (cursor, limit) => world.read(markets[method]({ ...filter(), cursor, limit }));

  test('reaches a match in the last pool through empty pages', async () => {
    const pages = [];
    for (let cursor = 0; cursor < COUNT;) {
      const [entries, next] = await scan(cursor, 9999);
      pages.push(entries.map(({ market_id }) => market_id));
      expect(next).toBeGreaterThan(cursor);
      cursor = next;
    }
    expect(pages).toEqual([[], [], [], [], [], [LAST]]);
  });

  test('leaves the cursor alone for limit 0 and past the end', async () => {
    expect(await scan(7, 0)).toEqual([[], 7]);
    expect(await scan(2 ** 32 - 1, 5)).toEqual([[], 2 ** 32 - 1]);
  });
});

test('a filter gives at most 30 results and resumes after the last', async () => {
  const call = markets.query_events_by_status({ status: 'Ended', cursor: 0, limit: 9999 });
  const [entries, next] = await world.read(call);
  expect([entries.map(({ market_id }) => market_id), next]).toEqual([range(0, 30), 30]);
});

test('lists given to reads have limits', async () => {
  const tags = range(0, 17).map(String);
  for (const call of [
    markets.get_pools_by_id({ pool_ids: range(0, 51) }),
    markets.query_events_by_tags({ tags, cursor: 0, limit: 1 }),
    markets.get_agenda({ ...agenda, tasks: Array(5).fill('Decide'), cursor: 0, limit: 1 }),
  ]) {
    expect(await verdict(world.read(call))).toBe('InvalidData');
  }
});

test('a full page of the largest pools stays inside the network’s limits', async () => {
  const first = { cursor: 0, limit: 50 };
  for (const call of [
    markets.get_pools({ cursor: COUNT - 50, limit: 50 }),
    markets.get_pools_by_id({ pool_ids: range(0, 50) }),
    markets.get_agenda({ ...agenda, ...first }),
    markets.get_user_pools({ user: busy, ...first }),
    markets.query_user_bets_paged({ user: busy, ...first }),
    markets.query_contract_state_paged(first),
    markets.query_events_by_tags({ tags: largestTerms.tags.slice(-1), ...first }),
  ]) {
    // The host stops a simulation that passes the limit on memory.
    const { transactionData } = await simulate(world.chain, call);
    const { resources } = SorobanTransactionData.fromXdr(transactionData, 'base64');
    expect(resources.instructions).toBeLessThan(400_000_000 / 4);
    expect(resources.footprint.readOnly.length).toBeLessThanOrEqual(400);
    expect(resources.footprint.readWrite).toEqual([]);
  }
});
