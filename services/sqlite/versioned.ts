// A service's SQLite file, which says in its header whose it is and in which format.
import { Database } from './database.ts';

export interface Format {
  /** Four letters as a number, which tell this service's file from any other. */
  applicationId: number;
  /** `migrations[n]` takes a file from version n to n + 1. A released step never changes. */
  migrations: readonly string[];
  /** SQL functions that the steps call. */
  functions?: Record<string, (...values: never[]) => Uint8Array | string>;
}

/** A smaller cache saves as much memory, and slows the writing of a large file. */
const CACHE_KIB = 20 * 1024;
/** Of 4 KiB. One large transaction passes SQLite's default, and each checkpoint waits for the disk. */
const CHECKPOINT_PAGES = 32_000;

/** 0 for an empty file. Throws for another program's. */
export function readVersion(db: Database, { applicationId }: Format): number {
  const header = db.get<Record<'version' | 'application' | 'tables', number>>(
    `SELECT user_version AS version, application_id AS application,
       (SELECT count(*) FROM sqlite_schema) AS tables
     FROM pragma_user_version, pragma_application_id`,
  );
  if (header.tables > 0 && header.application !== applicationId) {
    throw new Error('it belongs to another program');
  }
  return header.version;
}

/**
 * Runs the steps that the file has not had, all or none. `admit` first sees a file that is not new,
 * in whichever version it has, and may throw to leave it untouched.
 */
export function migrate(db: Database, format: Format, admit?: (db: Database) => void): void {
  const { applicationId, migrations, functions = {} } = format;
  for (const [name, run] of Object.entries(functions)) db.define(name, run);
  db.transaction(() => {
    const version = readVersion(db, format);
    if (version > migrations.length) {
      throw new Error(
        `its format is version ${version}, and this release reads up to ${migrations.length}`,
      );
    }
    if (version > 0) admit?.(db);
    if (version === migrations.length) return;
    for (const step of migrations.slice(version)) db.exec(step);
    db.exec(`PRAGMA user_version = ${migrations.length}; PRAGMA application_id = ${applicationId}`);
  });
}

/** Opens or creates `file` for writing, in the latest format. `:memory:` keeps nothing. */
export function openVersioned(
  file: string,
  format: Format,
  admit?: (db: Database) => void,
): Database {
  let db: Database | undefined;
  try {
    db = new Database(file);
    migrate(db, format, admit);
    // A power cut may lose the last commits, but never half of one.
    db.exec(`PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL;
             PRAGMA cache_size = -${CACHE_KIB}; PRAGMA wal_autocheckpoint = ${CHECKPOINT_PAGES};
             PRAGMA journal_size_limit = ${2 * CHECKPOINT_PAGES * 4096}`);
    return db;
  } catch (cause) {
    db?.close();
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new Error(`${file} cannot be used: ${reason}. Name another file with --database.`, {
      cause,
    });
  }
}
