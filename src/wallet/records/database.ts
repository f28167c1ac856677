// Transaction records in IndexedDB. When the browser refuses storage they are kept in memory, so
// payments still work and are still followed while the page is open.
import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import { createStore, type Store } from '#chain/store.ts';
import { sleep } from '#client/sleep.ts';
import type { RecordStore, TransactionRecord } from '#client/transactions/records.ts';
import { STORAGE_NAME } from '#ui/storage-name.ts';

interface Schema extends DBSchema {
  transactions: {
    key: string;
    value: TransactionRecord;
    indexes: { byAccount: string; byAccountAndStatus: [string, string] };
  };
}

export interface RecordDatabase extends RecordStore {
  /** Newest first. */
  list(account: string): Promise<TransactionRecord[]>;
  /** False once a record could not be read or written. */
  isPersistent: Store<boolean>;
}

/** Raise it, and add a step to `upgrade`, for any change to the stores or to a record's shape. */
const DATABASE_VERSION = 1;
/** Some browsers never answer, and a payment must not wait for ever. */
const OPEN_TIMEOUT_MS = 5000;

async function open(): Promise<IDBPDatabase<Schema>> {
  const opening = openDB<Schema>(STORAGE_NAME, DATABASE_VERSION, {
    upgrade(database, oldVersion) {
      if (oldVersion < 1) {
        const store = database.createObjectStore('transactions', { keyPath: 'hash' });
        store.createIndex('byAccount', 'account');
        store.createIndex('byAccountAndStatus', ['account', 'status']);
      }
    },
    // A newer version of the app in another tab wants to migrate.
    blocking: () => void opening.then((database) => database.close()),
  });
  const database = await Promise.race([opening, sleep(OPEN_TIMEOUT_MS)]);
  if (!database) throw new Error('IndexedDB did not open.');
  return database;
}

function newestFirst(a: TransactionRecord, b: TransactionRecord): number {
  return b.builtAt.time - a.builtAt.time || Number(b.sequence - a.sequence);
}

export function openRecordDatabase(): RecordDatabase {
  const isPersistent = createStore(true);
  const unsaved = new Map<string, TransactionRecord>();
  let opened: Promise<IDBPDatabase<Schema>> | undefined;

  async function attempt<T>(
    work: (database: IDBPDatabase<Schema>) => Promise<T>,
  ): Promise<T | undefined> {
    try {
      return await work(await (opened ??= open()));
    } catch {
      isPersistent.set(false);
      return undefined;
    }
  }

  function withUnsaved(account: string, saved: TransactionRecord[] = []): TransactionRecord[] {
    return [
      ...saved.filter(({ hash }) => !unsaved.has(hash)),
      ...[...unsaved.values()].filter((record) => record.account === account),
    ];
  }

  return {
    isPersistent,
    async put(record) {
      const isSaved = await attempt(async (database) => {
        // Strict durability: the record is on disk before the transaction is sent.
        const write = database.transaction('transactions', 'readwrite', { durability: 'strict' });
        await Promise.all([write.store.put(record), write.done]);
        return true;
      });
      if (isSaved) unsaved.delete(record.hash);
      else unsaved.set(record.hash, record);
    },
    async listUnknown(account) {
      const saved = await attempt((database) =>
        database.getAllFromIndex('transactions', 'byAccountAndStatus', [account, 'unknown']),
      );
      return withUnsaved(account, saved).filter(({ status }) => status === 'unknown');
    },
    async list(account) {
      const saved = await attempt((database) =>
        database.getAllFromIndex('transactions', 'byAccount', account),
      );
      return withUnsaved(account, saved).sort(newestFirst);
    },
  };
}
