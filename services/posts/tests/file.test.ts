import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { seededRandom } from '#sandbox/rough/random.ts';
import { runSql, temporaryFile } from '#testing/indexer-rig.ts';
import { Caller, newCreator, postsOf, SITE, startTestPosts, WORD } from '#testing/posts-rig.ts';
import { runCli } from '#testing/run-cli.ts';
import { type RunningWorld, startWorld } from '#testing/world.ts';
import { openPosts } from '../store/format.ts';
import { addPost, changePost, removePost } from '../store/posts.ts';

let world: RunningWorld;
beforeAll(async () => void (world = await startWorld()));
afterAll(() => world.stop());

test('the text of a deleted or replaced post is in no file', () => {
  const file = temporaryFile('posts.sqlite');
  const db = openPosts(file, world.config);
  onTestFinished(() => db.close());
  db.exec('PRAGMA synchronous = OFF');
  const random = seededRandom(1);
  const below = (bound: number) => random.below(bound);
  const kept = new Map<number, string>();
  for (let step = 1; step <= 3000; step++) {
    const word = `<${step}>`;
    const writing = { creator: 'G', text: word.repeat(1 + below(below(2) ? 20 : 200)), time: step };
    const id = [...kept.keys()][below(kept.size)]!;
    const move = kept.size < 30 ? 0 : below(3);
    if (move === 0) kept.set(addPost(db, writing).id, word);
    else if (move === 1 && changePost(db, id, writing)) kept.set(id, word);
    else if (removePost(db, id, 'G')) kept.delete(id);
    if (step % 100 > 0) continue;
    const found = readFileSync(file, 'latin1').match(/<\d+>/g);
    expect(new Set(found)).toEqual(new Set(kept.values()));
  }
  expect(readdirSync(path.dirname(file))).toEqual(['posts.sqlite']);
});

test('a file of another deployment, or of a later release, is refused', () => {
  const { config } = world;
  const file = temporaryFile('posts.sqlite');
  openPosts(file, config).close();
  const contracts = { ...config.contracts, keys: config.contracts.markets };
  for (const other of [{ contracts }, { networkPassphrase: 'Another network' }])
    expect(() => openPosts(file, { ...config, ...other })).toThrow(/another deployment/);
  runSql(file, 'PRAGMA user_version = 2');
  expect(() => openPosts(file, config)).toThrow(/version 2/);
});

test('a write that the file refuses is not acknowledged, and its text is not logged', async () => {
  const database = temporaryFile('posts.sqlite');
  const posts = await startTestPosts(world.config, { database });
  const creator = await newCreator(world);
  const token = await posts.signIn(creator);
  runSql(
    database,
    `CREATE TRIGGER full BEFORE INSERT ON posts BEGIN SELECT raise(ABORT, 'No room'); END`,
  );
  expect((await posts.ask(postsOf(creator), { token, body: { text: WORD } })).status).toBe(500);
  expect(posts.log.join()).toContain('No room');
  expect(posts.log.join()).not.toContain(WORD);
});

test('with no site to sign in to, the command says both ways to name one', async () => {
  const config = temporaryFile('config.json');
  writeFileSync(config, JSON.stringify(world.config));
  const { code, output } = await runCli(['posts', `--config=${config}`, '--port=0']).ended;
  expect(code).toBe(1);
  expect(output).toMatch(/no postsUrl.*--site/);
});

test('a kill loses no acknowledged post, and a backup made meanwhile restores', async () => {
  const [database, copy, config] = ['posts.sqlite', 'copy.sqlite', 'config.json'].map(
    temporaryFile,
  );
  writeFileSync(config, JSON.stringify(world.config));
  const flags = [`--config=${config}`, `--site=${SITE}`, '--port=0', '--rate-limit=0'];
  const service = runCli(['posts', `--database=${database}`, ...flags]);
  onTestFinished(() => void service.child.kill());
  const posts = new Caller((await service.waitFor(/"origin":"[^"]+/)).slice(10));
  const creator = await newCreator(world);
  const token = await posts.signIn(creator);
  const acknowledged: string[] = [];
  const write = async (text: string) => {
    const { status } = await posts.ask(postsOf(creator), { token, body: { text } });
    if (status === 201) acknowledged.push(text);
  };
  await write(`${WORD} first`);
  const backup = await runCli(['posts', `--database=${database}`, 'backup', copy]).ended;
  expect(backup.output).toContain('1 post, by 1 creator.');
  for (const file of [database, copy]) expect(statSync(file).mode & 0o077).toBe(0);

  const writes = Array.from({ length: 15 }, (_, index) => write(`${WORD} ${index}`));
  await Promise.race(writes);
  service.child.kill('SIGKILL');
  await Promise.allSettled(writes);
  expect((await service.ended).output).not.toContain(WORD);
  expect(acknowledged.length).toBeGreaterThan(1);
  const restarted = await startTestPosts(world.config, { database });
  expect(await restarted.texts(creator, token)).toEqual(expect.arrayContaining(acknowledged));
  const restored = await startTestPosts(world.config, { database: copy });
  expect(await restored.texts(creator, token)).toEqual([`${WORD} first`]);
});
