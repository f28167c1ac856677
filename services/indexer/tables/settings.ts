// The contracts' settings that later events depend on.
import type { Database } from '../store/database.ts';

type Setting = 'keyPrice' | 'baseToken';

export function readSetting(db: Database, name: Setting): string | undefined {
  return db.find<{ value: string }>('SELECT value FROM settings WHERE name = ?', [name])?.value;
}

export function saveSetting(db: Database, name: Setting, value: string | bigint): void {
  db.run('INSERT OR REPLACE INTO settings VALUES (?, ?)', [name, value]);
}
