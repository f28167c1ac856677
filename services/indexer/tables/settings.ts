// The contracts' settings that later events depend on.
import type { Database } from '#services/sqlite/database.ts';

type Setting = 'keyPrice' | 'baseToken';

export function readSetting(db: Database, name: Setting): string | undefined {
  return db.find<{ value: string }>('SELECT value FROM settings WHERE name = ?', [name])?.value;
}

export function saveSetting(db: Database, name: Setting, value: string | bigint): void {
  db.run('INSERT OR REPLACE INTO settings VALUES (?, ?)', [name, value]);
}

/** For when it is read from the contract. Pools that were stored without it must be counted again. */
export function saveBaseToken(db: Database, token: string): void {
  db.transaction(() => {
    saveSetting(db, 'baseToken', token);
    db.run('UPDATE progress SET needs_replay = 1 WHERE EXISTS (SELECT 1 FROM pools)');
  });
}
