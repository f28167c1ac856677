// What a release left on disks and in browsers. `e2e/releases.spec.ts` opens the latter for real.
import 'fake-indexeddb/auto';
import { writeFileSync } from 'node:fs';
import { IDBFactory } from 'fake-indexeddb';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { parseConfig } from '#client/config.ts';
import { listen } from '#services/listen.ts';
import { dumpDatabase, startTestIndexer, temporaryFile } from '#testing/indexer-rig.ts';
import { openRecordDatabase } from '#wallet/records/database.ts';
import { restoreDatabase } from '../browser-storage.ts';
import { releases } from '../release.ts';

afterEach(() => void vi.unstubAllGlobals());

describe.for(releases)('release $number', (release) => {
  test('its config.json means what it did', () => {
    const config = { ...release.json('config.json'), explorerUrl: 'https://explorer.test/' };
    expect(parseConfig(config, 'https://site.test')).toMatchObject({
      ...config,
      rpcUrl: 'https://site.test/rpc',
      friendbotUrl: 'https://site.test/friendbot',
      indexerUrl: 'https://site.test/indexer',
    });
  });

  test('its indexer’s file opens whole, and gives each answer again with no help from RPC', async () => {
    const deadRpc = await listen(() => new Response(null, { status: 503 }));
    onTestFinished(deadRpc.close);
    const database = temporaryFile('indexer.sqlite');
    writeFileSync(database, release.bytes('indexer.db.gz'));
    const { events } = dumpDatabase(database);
    const config = { ...release.json('config.json'), rpcUrl: deadRpc.url };
    const indexer = await startTestIndexer(config, { database });

    const { '/health': _, ...answers } = release.json('indexer-answers.json.gz');
    expect(Object.keys(answers).length).toBeGreaterThan(50);
    for (const [question, { data, sync }] of Object.entries(answers)) {
      // A reply may gain fields. A list must have the same items, in the same order.
      const reply = await (await fetch(indexer.url + question)).json();
      expect(reply, question).toMatchObject({ data, sync: { ...sync, isBehind: true } });
    }
    await indexer.stop();
    expect(dumpDatabase(database).events).toMatchObject(events);
  });

  test('its browser’s records open whole', async () => {
    vi.stubGlobal('indexedDB', new IDBFactory());
    const storage = release.json('browser.json');
    await restoreDatabase(storage);
    const database = openRecordDatabase();
    // A migration may raise a record's version, and add to it.
    const records = storage.records.map((record) => ({ ...record, version: expect.any(Number) }));
    const { account } = records[0];
    expect(records.map(({ status }) => status)).toEqual(
      expect.arrayContaining(['confirmed', 'failed', 'expired', 'unknown']),
    );
    const listed = await database.list(account);
    const byHash = (a, b) => a.hash.localeCompare(b.hash);
    expect(listed.toSorted(byHash)).toMatchObject(records.toSorted(byHash));
    expect(await database.listUnknown(account)).toMatchObject(records.slice(-1));
    expect(database.isPersistent.get()).toBe(true);
  });
});
