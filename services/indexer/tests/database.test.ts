import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { runSql, temporaryFile } from '#testing/indexer-rig.ts';
import { Database, largestFirst } from '../store/database.ts';
import { migrate } from '../store/migrate.ts';
import { openIndex } from '../store/open.ts';
import { derivedTables, migrations } from '../store/schema.ts';

const contracts = { access: 'A', keys: 'K', markets: 'M', commitments: 'C', donations: 'D' };
const config = { networkPassphrase: 'Test', contracts, oracles: {}, deployLedger: 5 };

function emptyDatabase() {
  const db = new Database(':memory:');
  onTestFinished(() => db.close());
  return db;
}

const versionOf = (db) => db.get('PRAGMA user_version').user_version;

test('released migrations never change', () => {
  const hashes = migrations.map((step) =>
    createHash('sha256').update(step).digest('hex').slice(0, 12),
  );
  expect(hashes).toEqual(['da335ded28c9', '71de993079ec']);
});

test('only the steps that are missing run, and the data stays', () => {
  const db = emptyDatabase();
  migrate(db, migrations);
  db.run("INSERT INTO totals VALUES ('tips', 'T', '12')");
  const next = [...migrations, 'ALTER TABLE totals ADD COLUMN count INTEGER DEFAULT 0'];
  migrate(db, next);
  migrate(db, next);
  expect(versionOf(db)).toBe(migrations.length + 1);
  expect(db.all('SELECT amount, count FROM totals')).toEqual([{ amount: '12', count: 0 }]);
});

test('a step that fails leaves the database as it was', () => {
  const db = emptyDatabase();
  migrate(db, migrations);
  expect(() => migrate(db, [...migrations, 'DROP TABLE totals', 'NOT SQL'])).toThrow('syntax');
  expect(versionOf(db)).toBe(migrations.length);
  expect(db.all('SELECT * FROM totals')).toEqual([]);
});

test('a replay empties every table but the events and how far they go', () => {
  const db = emptyDatabase();
  migrate(db, migrations);
  const tables = db
    .all("SELECT name FROM sqlite_schema WHERE type = 'table'")
    .map(({ name }) => name);
  expect(new Set(tables)).toEqual(new Set([...derivedTables, 'events', 'gaps', 'progress']));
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
  ['another deployment', indexOf({ ...config, networkPassphrase: 'Other' })],
  ['another deployment', indexOf({ ...config, deployLedger: 6 })],
])('refused and left untouched: %s', ([reason, make]) => {
  const file = temporaryFile('index.sqlite');
  make(file);
  const before = readFileSync(file);
  expect(() => openIndex(file, config)).toThrow(reason);
  expect(readFileSync(file).equals(before)).toBe(true);
});
