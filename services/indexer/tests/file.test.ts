// The file in an operator's hands: an upgrade that is cut short, a backup, and the running command.
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { expect, onTestFinished, test } from 'vitest';
import { packageRoot } from '#cli/package-files.ts';
import { parseConfig } from '#client/config.ts';
import { listen } from '#services/listen.ts';
import { dumpDatabase, runSql, startTestIndexer, temporaryFile } from '#testing/indexer-rig.ts';
import { release1 } from '#testing/releases/release.ts';
import { runCli, runProgram } from '#testing/run-cli.ts';
import { backUpIndex } from '../store/backup.ts';

async function releasedFile() {
  const database = temporaryFile('indexer.sqlite');
  writeFileSync(database, release1.bytes('indexer.db.gz'));
  const deadRpc = await listen(() => new Response(null, { status: 503 }));
  onTestFinished(deadRpc.close);
  const config = { ...parseConfig(release1.json('config.json'), deadRpc.url), rpcUrl: deadRpc.url };
  return { database, config };
}

/** Converts the file, and is killed as it packs, or as it counts, its 100th event. */
const dyingConversion = `
  import { format } from '#services/indexer/store/schema.ts';
  import { openIndex } from '#services/indexer/store/open.ts';
  const [file, config, stage] = process.argv.slice(1);
  let calls = 0;
  const dying = () => ++calls === 100 && process.kill(process.pid, 'SIGKILL');
  const pack = format.functions.pack_event;
  if (stage === 'packing') format.functions.pack_event = (a, b) => (dying(), pack(a, b));
  const db = openIndex(file, JSON.parse(config));
  const { replay } = await import('#services/indexer/store/ingest.ts');
  const { createChain } = await import('#client/chain.ts');
  // So that what it has written reaches the disk.
  db.exec('PRAGMA cache_size = 1');
  db.define('dying', () => Number(dying()));
  db.exec('CREATE TEMP TRIGGER dying AFTER INSERT ON feed_items BEGIN SELECT dying(); END');
  replay(db, createChain(JSON.parse(config)));`;

test('a file of version 1 that is killed at each stage of its conversion still opens whole', async () => {
  const [killed, calm] = [await releasedFile(), await releasedFile()];
  const before = dumpDatabase(killed.database);
  async function killWhile(stage) {
    const args = [
      '--input-type=module',
      '-e',
      dyingConversion,
      killed.database,
      JSON.stringify(killed.config),
      stage,
    ];
    const { child, ended } = runProgram(process.execPath, args, { cwd: packageRoot });
    const { output } = await ended;
    expect(child.signalCode, output).toBe('SIGKILL');
    return dumpDatabase(killed.database);
  }
  expect(await killWhile('packing')).toEqual(before);
  expect(await killWhile('counting')).toMatchObject({
    events: before.events,
    progress: [{ is_built: 0 }],
  });
  for (const { config, database } of [killed, calm])
    await (await startTestIndexer(config, { database })).stop();
  expect(dumpDatabase(killed.database)).toEqual(dumpDatabase(calm.database));
  expect(dumpDatabase(killed.database).pools).toHaveLength(before.pools.length);
});

test('the command answers while its writer is held up, is backed up in use, and stops cleanly', async () => {
  const { database, config } = await releasedFile();
  const cwd = path.dirname(database);
  writeFileSync(path.join(cwd, 'config.json'), JSON.stringify(config));
  using other = new DatabaseSync(database);
  other.exec('BEGIN IMMEDIATE');
  const indexer = runCli(['indexer', '--config=config.json', '--port=0'], { cwd });
  onTestFinished(() => void indexer.child.kill('SIGKILL'));
  const origin = await indexer.waitFor(/http:\/\/[\d.:]+/);
  const [health, refused] = await Promise.all(
    ['/health', '/v1/pools'].map((each) => fetch(origin + each)),
  );
  other.close();
  expect(await health.json()).toMatchObject({
    status: 'starting',
    problems: [expect.stringMatching(/converted/)],
  });
  expect([refused.status, refused.headers.get('retry-after')]).toEqual([503, '10']);

  await indexer.waitFor(/Cannot follow/);
  const { events, pools } = dumpDatabase(database);
  expect((await (await fetch(`${origin}/v1/pools`)).json()).data.total).toBe(pools.length);
  const backup = await runCli(['indexer', 'backup', 'copy.sqlite', '--database', database], { cwd })
    .ended;
  expect(backup).toMatchObject({
    code: 0,
    output: expect.stringContaining(`${events.length} events`),
  });
  expect(dumpDatabase(path.join(cwd, 'copy.sqlite'))).toEqual(dumpDatabase(database));
  indexer.child.kill();
  expect((await indexer.ended).code).toBe(0);
  expect(existsSync(`${database}-wal`)).toBe(false);
});

test('the command ends with the cause when its file is refused', async () => {
  const { database, config } = await releasedFile();
  const cwd = path.dirname(database);
  writeFileSync(path.join(cwd, 'config.json'), JSON.stringify({ ...config, deployLedger: 999 }));
  expect(
    await runCli(['indexer', '--config=config.json', '--port=0'], { cwd }).ended,
  ).toMatchObject({
    code: 1,
    output: expect.stringContaining(
      'indexer.sqlite cannot be used: it holds the history of another',
    ),
  });
});

test.for([
  ['there is no such file', () => {}],
  ['it is empty', (file) => writeFileSync(file, '')],
  ['it belongs to another program', (file) => runSql(file, 'CREATE TABLE notes (text)')],
  [
    'malformed',
    (file) => writeFileSync(file, release1.bytes('indexer.db.gz').fill(7, 40_000, 90_000)),
  ],
])('no backup is written when %s', ([reason, make]) => {
  const source = temporaryFile('indexer.sqlite');
  make(source);
  const folder = path.dirname(source);
  expect(() => backUpIndex(source, path.join(folder, 'copy'))).toThrow(reason);
  expect(readdirSync(folder).filter((name) => name.startsWith('copy'))).toEqual([]);
});

test('a file of version 1 is backed up as it is, and never over another', async () => {
  const { database } = await releasedFile();
  const copy = temporaryFile('copy.sqlite');
  backUpIndex(database, copy);
  expect(dumpDatabase(copy)).toEqual(dumpDatabase(database));
  expect(() => backUpIndex(copy, database)).toThrow('already exists');
});
