import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { Database, largestFirst } from '#services/sqlite/database.ts';
import { migrate } from '#services/sqlite/versioned.ts';
import { runSql, temporaryFile } from '#testing/indexer-rig.ts';
import { openIndex } from '../store/open.ts';
import { dictionary, pack, unpack } from '../store/packing.ts';
import { derivedTables, format } from '../store/schema.ts';

const { migrations } = format;

const contracts = { access: 'A', keys: 'K', markets: 'M', commitments: 'C', donations: 'D' };
const config = { networkPassphrase: 'Test', contracts, oracles: {}, deployLedger: 5 };

function emptyDatabase() {
  const db = new Database(':memory:');
  onTestFinished(() => db.close());
  return db;
}

const followedBy = (...steps) => ({ ...format, migrations: [...migrations, ...steps] });
const versionOf = (db) => db.get('PRAGMA user_version').user_version;

test('released migrations, and the dictionary that packs events, never change', () => {
  const hashes = [...migrations, dictionary.join()].map((step) =>
    createHash('sha256').update(step).digest('hex').slice(0, 12),
  );
  expect(hashes).toEqual(['da335ded28c9', '484a8bc52dcf', 'c98467acd8ed']);
});

test('only the steps that are missing run, and the data stays', () => {
  const db = emptyDatabase();
  migrate(db, format);
  db.run("INSERT INTO totals VALUES ('tips', 'T', '12')");
  const next = followedBy('ALTER TABLE totals ADD COLUMN count INTEGER DEFAULT 0');
  migrate(db, next);
  migrate(db, next);
  expect(versionOf(db)).toBe(migrations.length + 1);
  expect(db.all('SELECT amount, count FROM totals')).toEqual([{ amount: '12', count: 0 }]);
});

test('a step that fails leaves the database as it was', () => {
  const db = emptyDatabase();
  migrate(db, format);
  expect(() => migrate(db, followedBy('DROP TABLE totals', 'NOT SQL'))).toThrow('syntax');
  expect(versionOf(db)).toBe(migrations.length);
  expect(db.all('SELECT * FROM totals')).toEqual([]);
});

test('held transactions are committed together, and one that fails undoes them all', () => {
  const db = emptyDatabase();
  db.exec('CREATE TABLE pages (id INTEGER PRIMARY KEY)');
  const store = (id) => db.transaction(() => db.run('INSERT INTO pages VALUES (?)', [id]));
  db.hold();
  store(1);
  store(2);
  db.commit();
  db.hold();
  store(3);
  expect(() => store(1)).toThrow('UNIQUE');
  db.commit();
  expect(db.all('SELECT id FROM pages')).toEqual([{ id: 1 }, { id: 2 }]);
});

test('a replay empties every table but the events and how far they go', () => {
  const db = emptyDatabase();
  migrate(db, format);
  const tables = db
    .all("SELECT name FROM pragma_table_list WHERE type = 'table' AND name NOT LIKE 'sqlite%'")
    .map(({ name }) => name);
  const kept = ['events', 'contracts', 'gaps', 'progress'];
  const emptiedInTheirOwnWay = ['settings', 'former_words'];
  expect(new Set(tables)).toEqual(new Set([...derivedTables, ...kept, ...emptiedInTheirOwnWay]));
});

test('any topics and value are unpacked as they were packed', async () => {
  const bytes = fc.uint8Array({ maxLength: 300, size: 'max' });
  const phrase = fc.constantFrom(...dictionary).map((each) => Buffer.from(each, 'latin1'));
  const xdr = fc.array(fc.oneof(bytes, phrase)).map((all) => Buffer.concat(all).toString('base64'));
  const body = fc.record({ topic: fc.array(xdr, { maxLength: 4 }), value: xdr });
  await fc.assert(
    fc.property(body, (each) => {
      expect(unpack(pack(each))).toEqual(each);
    }),
    { seed: 1, numRuns: 100 },
  );
  expect(unpack(pack({ topic: ['not base64!'], value: 'AAAA' }))).toEqual({
    topic: [''],
    value: 'AAAA',
  });
});

test('amounts add and sort exactly beyond 64 bits', () => {
  const db = emptyDatabase();
  const largest = 2n ** 127n - 1n;
  expect(db.get('SELECT plus(?, ?) AS sum', [largest, -1n]).sum).toBe(String(largest - 1n));
  const amounts = [9n, largest - 1n, 0n, largest, 10n].map(String);
  const sql = `SELECT value FROM json_each(?) ORDER BY ${largestFirst('value')}`;
  const sorted = db.all(sql, [JSON.stringify(amounts)]).map(({ value }) => BigInt(value));
  expect(sorted).toEqual([largest, largest - 1n, 10n, 9n, 0n]);
});

const indexOf = (other) => (file) => openIndex(file, other).close();

test.for([
  ['file is not a database', (file) => writeFileSync(file, 'a shopping list, '.repeat(50))],
  ['belongs to another program', (file) => runSql(file, 'CREATE TABLE notes (text)')],
  [
    'its format is version 99',
    (file) => {
      indexOf(config)(file);
      runSql(file, 'PRAGMA user_version = 99');
    },
  ],
  ['another deployment', indexOf({ ...config, contracts: { ...contracts, keys: 'X' } })],
  [
    "on “Other”, while the config's networkPassphrase is that of “Test”",
    indexOf({ ...config, networkPassphrase: 'Other' }),
  ],
  ['another deployment', indexOf({ ...config, deployLedger: 6 })],
])('refused and left untouched: %s', ([reason, make]) => {
  const file = temporaryFile('index.sqlite');
  make(file);
  const before = readFileSync(file);
  expect(() => openIndex(file, config)).toThrow(reason);
  expect(readFileSync(file).equals(before)).toBe(true);
});
