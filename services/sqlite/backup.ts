import { closeSync, existsSync, fsyncSync, openSync, renameSync, rmSync } from 'node:fs';
import path from 'node:path';
import { Database } from './database.ts';
import { type Format, readVersion } from './versioned.ts';

function reading<T>(file: string, read: (db: Database) => T): T {
  const db = new Database(file, { readOnly: true });
  try {
    return read(db);
  } finally {
    db.close();
  }
}

/** SQLite leaves this to the caller of VACUUM INTO. */
function flush(file: string): void {
  const descriptor = openSync(file, 'r+');
  fsyncSync(descriptor);
  closeSync(descriptor);
}

/**
 * Copies `source`, which may be in use and of any version, and returns what `describe` reads from
 * the copy. `target` appears only once the copy is whole and checked.
 */
export function backUp<T>(
  source: string,
  target: string,
  format: Format,
  describe: (copy: Database) => T,
): T {
  const partial = `${target}.${process.pid}.partial`;
  try {
    if (!existsSync(source)) throw new Error('there is no such file. Name it with --database');
    if (existsSync(target)) throw new Error(`${target} already exists`);
    reading(source, (db) => {
      if (readVersion(db, format) === 0) throw new Error('it is empty');
      db.run('VACUUM INTO ?', [partial]);
    });
    const description = reading(partial, (copy) => {
      const verdict = copy.get<{ integrity_check: string }>('PRAGMA integrity_check(1)');
      if (verdict.integrity_check === 'ok') return describe(copy);
      throw new Error(`the copy is damaged (${verdict.integrity_check})`);
    });
    flush(partial);
    renameSync(partial, target);
    return description;
  } catch (cause) {
    rmSync(partial, { force: true });
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new Error(`${path.resolve(source)} was not backed up: ${reason}.`, { cause });
  }
}
