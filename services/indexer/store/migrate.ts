import type { Database } from './database.ts';

/** "CVIX" in the file's header, which tells an index from any other SQLite database. */
const APPLICATION_ID = 0x43564958;

interface Header {
  version: number;
  application: number;
  tables: number;
}

/** Runs the steps that the database has not had, all or none. Leaves a stranger's file untouched. */
export function migrate(db: Database, migrations: readonly string[]): void {
  db.transaction(() => {
    const { version, application, tables } = db.get<Header>(
      `SELECT user_version AS version, application_id AS application,
         (SELECT count(*) FROM sqlite_schema) AS tables
       FROM pragma_user_version, pragma_application_id`,
    );
    if (tables > 0 && application !== APPLICATION_ID) {
      throw new Error('it belongs to another program');
    }
    if (version > migrations.length) {
      throw new Error(
        `its format is version ${version}, and this release reads up to ${migrations.length}`,
      );
    }
    if (version === migrations.length) return;
    for (const step of migrations.slice(version)) db.exec(step);
    db.exec(
      `PRAGMA user_version = ${migrations.length}; PRAGMA application_id = ${APPLICATION_ID}`,
    );
  });
}
