// One real pool behind a flood of junk: empty pools, each in a category of its own, that close sooner.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { XLM } from '#testing/fill-contracts.ts';
import { setHidden } from '#testing/hiding.ts';
import { startTestIndexer } from '#testing/indexer-rig.ts';
import { startWorld } from '#testing/world.ts';
import { readHidden } from '../access/hiding.ts';
import { readVersion } from '../access/versions.ts';
import { readSliceWithout } from '../calls/pages.ts';
import { createChain } from '../chain.ts';
import { readStakedAgenda } from './agenda.ts';
import { DAY, HOUR } from './limits.ts';
import { marketParams } from './params.ts';
import { mostPressing, readPressingPools } from './pressing.ts';
import { readCategories, readNewestPools } from './reads.ts';

/** More than one call of the staked agenda passes over, and than two pages of categories. */
const JUNK = 105;
const NOTHING = Promise.resolve(new Set());

const world = await startWorld({ now: () => 1_800_000_000_000 });
afterAll(() => world.stop());
const { chain } = world;
const { user1 } = world.accounts;
const now = await world.now();
const idsOf = (pools) => pools.map(({ pool_id }) => pool_id);
let dust, real;

async function create(category, closesIn, amount) {
  const draft = { description: category, category, end_time: now + closesIn };
  const params = marketParams({ ...draft, token: world.tokens.XLM });
  const user = user1.address;
  const { result: pool_id } = await world.send(
    user1,
    chain.markets.create_market({ creator: user, params }),
  );
  if (amount)
    await world.send(user1, chain.markets.place_prediction({ user, pool_id, outcome: 0, amount }));
  return pool_id;
}

beforeAll(async () => {
  for (let count = 0; count < JUNK; count++) await create(`junk ${count}`, HOUR);
  dust = await create('dust', HOUR, 1n);
  real = await create('real', 30n * DAY, 1000n * XLM);
});

test('the staked agenda is the same whichever version is asked, largest first', async () => {
  expect(await readVersion(chain, 'markets')).toBe(await world.read(chain.markets.version()));
  for (const version of [1, 2]) {
    const pools = await readStakedAgenda(chain, version, { tasks: ['Resolve'] });
    expect(idsOf(pools)).toEqual([real, dust]);
  }
});

test('the real pool is the most pressing, with the indexer and without', async () => {
  const indexer = await startTestIndexer(world.config);
  await indexer.health();
  for (const source of [chain, createChain(indexer.config)]) {
    const pressing = async (hiding) =>
      idsOf(mostPressing(await readPressingPools(source, Promise.resolve(2), hiding), now));
    expect(await pressing(NOTHING)).toEqual([real, dust]);
    expect(await pressing(Promise.resolve(new Set([real])))).toEqual([dust]);
  }
  const { items } = await indexer.ask('pools', { sort: 'closing', limit: 3 });
  expect(items.map(({ id }) => id)).toEqual([dust, real, 0n]);
});

test('categories are ranked by stake across all their pages', async () => {
  const categories = await readCategories(chain, NOTHING);
  expect(categories).toHaveLength(JUNK + 2);
  expect(categories.slice(0, 2).map(({ category }) => category)).toEqual(['real', 'dust']);
});

test('hidden pools are taken out before paging, and their categories with them', async () => {
  for (const id of [real, 104n, 2n ** 64n - 1n]) await setHidden(world, id);
  const hiding = readHidden(chain).then(({ pools }) => pools);
  const page = (offset, limit) => readNewestPools(chain, { offset, limit }, hiding);
  expect(idsOf((await page(0, 2)).items)).toEqual([dust, 103n]);
  expect(idsOf((await page(2, 2)).items)).toEqual([102n, 101n]);
  const all = await page(0, 500);
  expect([all.items.length, all.total_count]).toEqual([JUNK, JUNK]);
  const names = (await readCategories(chain, hiding)).map(({ category }) => category);
  expect(names).toHaveLength(JUNK);
  expect(names).not.toContain('real');

  const readPage = (cursor, limit) =>
    world.read(chain.markets.get_creator_pools({ creator: user1.address, cursor, limit }));
  const slice = await readSliceWithout(
    readPage,
    { offset: 49, limit: 3 },
    hiding,
    ({ pool_id }) => pool_id,
  );
  expect([idsOf(slice.items), slice.total_count]).toEqual([[55n, 54n, 53n], JUNK]);
});
