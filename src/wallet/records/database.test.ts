import 'fake-indexeddb/auto';
import { IDBFactory } from 'fake-indexeddb';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import type { TransactionRecord } from '#client/transactions/records.ts';
import { openRecordDatabase } from './database.ts';

// Version 1 as browsers hold it. Later versions must still open this, so it never changes.
const versionOne = {
  version: 1,
  hash: 'aa',
  envelope: 'AAAA',
  account: 'GA',
  sequence: 5n,
  passphrase: 'P',
  deployment: 'CA',
  intent: { title: 'Tip', notes: [], contract: 'CB', method: 'donate' },
  builtAt: { ledger: 3, time: 100 },
  validUntil: 400,
  maxFee: 9n,
  status: 'unknown',
  changes: [{ token: 'CC', symbol: 'XLM', decimals: 7, amount: -(2n ** 100n) }],
} satisfies TransactionRecord;

beforeEach(() => void vi.stubGlobal('indexedDB', new IDBFactory()));
afterEach(() => void vi.unstubAllGlobals());

test('a database of version 1 opens whole', async () => {
  await new Promise((resolve) => {
    const request = indexedDB.open('conviction', 1);
    request.onupgradeneeded = () => {
      const store = request.result.createObjectStore('transactions', { keyPath: 'hash' });
      store.createIndex('byAccount', 'account');
      store.createIndex('byAccountAndStatus', ['account', 'status']);
      store.put(versionOne);
    };
    request.onsuccess = () => resolve(request.result.close());
  });
  expect(await openRecordDatabase().listUnknown('GA')).toEqual([versionOne]);
});

test('records outlive the page, newest first, each under its own account', async () => {
  const later = { ...versionOne, hash: 'bb', sequence: 6n, status: 'confirmed' as const };
  for (const record of [versionOne, later, { ...versionOne, hash: 'cc', account: 'GB' }]) {
    await openRecordDatabase().put(record);
  }
  const database = openRecordDatabase();
  expect(await database.list('GA')).toEqual([later, versionOne]);
  expect(await database.listUnknown('GA')).toEqual([versionOne]);
  expect(database.isPersistent.get()).toBe(true);
});

test('without storage, records are kept in memory and it says so', async () => {
  vi.stubGlobal('indexedDB', undefined);
  const database = openRecordDatabase();
  await database.put(versionOne);
  expect(await database.listUnknown('GA')).toEqual([versionOne]);
  expect(database.isPersistent.get()).toBe(false);
});
