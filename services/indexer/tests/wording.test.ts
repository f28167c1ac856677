// The text that the indexer gives out: a price pool's from its rule, and nothing that is hidden.
import { rmSync } from 'node:fs';
import { DatabaseSync } from 'node:sqlite';
import { afterAll, expect, test } from 'vitest';
import { readEvents } from '#client/indexer/history.ts';
import { createPricePool, deployFeed } from '#testing/feeds.ts';
import { setHidden } from '#testing/hiding.ts';
import { dumpDatabase, startTestIndexer, temporaryFile } from '#testing/indexer-rig.ts';
import { startWorld } from '#testing/world.ts';
import { format } from '../store/schema.ts';

const world = await startWorld({ now: () => Date.UTC(2030, 0, 1) });
afterAll(() => world.stop());

const LIE = 'Will BTC crash?';
const QUESTION = 'Will BTC be at or above $123.45 on 2 Jan 2030 at 00:00 UTC?';
const { pool_id } = await createPricePool(world, {
  feed: await deployFeed(world, { decimals: 2 }),
  threshold: 12_345n,
  observeAt: BigInt(Date.UTC(2030, 0, 2) / 1000),
  description: LIE,
  outcomes: ['Moon', 'Doom'],
});

const questions = async (indexer, search) =>
  (await indexer.ask('pools', { search })).items.map(({ question }) => question);
const firstQuestion = async (indexer) =>
  (await indexer.ask('events', { feed: 'activity', order: 'oldest' })).items[0].question;

test('a price pool is found and named by its rule, and so it is in the feed without an indexer', async () => {
  const indexer = await startTestIndexer(world.config);
  expect(await questions(indexer, '$123.45')).toEqual([QUESTION]);
  expect(await questions(indexer, 'crash')).toEqual([]);
  expect(await questions(indexer, 'doom')).toEqual([]);
  expect(await firstQuestion(indexer)).toBe(QUESTION);
  const { data } = await readEvents(world.chain, { feed: 'activity' });
  expect(data.items).toMatchObject([{ question: QUESTION }]);
});

test('a file of version 1, which has the maker’s words, becomes what a new file holds', async () => {
  const database = temporaryFile('index.sqlite');
  async function follow() {
    const indexer = await startTestIndexer(world.config, { database });
    await indexer.health();
    await indexer.stop();
    return dumpDatabase(database);
  }
  const fresh = await follow();
  rmSync(database);
  using old = new DatabaseSync(database);
  old.exec(`${format.migrations[0]}; PRAGMA user_version = 1; PRAGMA application_id = ${format.applicationId};
    INSERT INTO pools (id, end_time, in_base_token, token, stakes, category, search, question)
    VALUES (${pool_id}, 0, 1, '', '0,0', '', 'crash', '${LIE}')`);
  const insertEvent = old.prepare('INSERT INTO events VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)');
  for (const event of fresh.events) insertEvent.run(...Object.values(event));
  const progress = Object.values(fresh.progress[0]).slice(0, 6);
  old.prepare('INSERT INTO progress VALUES (?, ?, ?, ?, ?, ?)').run(...progress);
  expect(await follow()).toEqual(fresh);
});

test('what is hidden leaves lists, totals, search and feeds, and comes back when shown', async () => {
  const { user1 } = world.accounts;
  const creator = user1.address;
  await world.send(user1, world.chain.keys.register_creator({ creator, handle: 'rude' }));
  const indexer = await startTestIndexer(world.config);
  const visible = async () => [
    (await indexer.ask('pools', {})).total,
    (await indexer.ask('pools', { search: 'btc' })).total,
    (await indexer.ask('creators', {})).total,
    (await indexer.ask('creators', { search: 'rude' })).total,
    await firstQuestion(indexer),
  ];
  for (const what of [pool_id, creator, 2n ** 64n - 1n]) await setHidden(world, what);
  expect(await visible()).toEqual([0, 0, 0, 0, null]);
  for (const what of [pool_id, creator]) await setHidden(world, what, false);
  expect(await visible()).toEqual([1, 1, 1, 1, QUESTION]);
  expect((await indexer.health()).status).toBe('ok');
});
