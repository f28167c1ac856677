import type { Config } from '#client/config.ts';
import { Database } from './database.ts';
import { migrate } from './migrate.ts';
import { readProgress } from './progress.ts';
import { migrations } from './schema.ts';

/** A smaller cache saves as much memory, and slows the indexing of a large file. */
const CACHE_KIB = 16 * 1024;
/** Of 4 KiB. One page of events alone passes SQLite's default, and each checkpoint waits for the disk. */
const CHECKPOINT_PAGES = 32_000;

/** Oracles are left out, since a deployment may gain one. */
function identify({ networkPassphrase, contracts }: Config): string {
  const { access, keys, markets, commitments, donations } = contracts;
  return JSON.stringify([networkPassphrase, access, keys, markets, commitments, donations]);
}

function claim(db: Database, config: Config): void {
  const deployment = identify(config);
  db.run('INSERT OR IGNORE INTO progress (id, deployment) VALUES (1, ?)', [deployment]);
  const stored = readProgress(db);
  // After a reset, the same deployer gets the same addresses, but in another ledger.
  const ledgers = new Set([stored.deployLedger, config.deployLedger].filter(Boolean));
  if (stored.deployment !== deployment || ledgers.size > 1) {
    throw new Error('it holds the history of another deployment');
  }
  db.run('UPDATE progress SET deploy_ledger = coalesce(deploy_ledger, ?)', [config.deployLedger]);
}

/** Opens or creates the index of the deployment in `config`. `:memory:` keeps nothing. */
export function openIndex(file: string, config: Config): Database {
  let db: Database | undefined;
  try {
    db = new Database(file);
    migrate(db, migrations);
    // A power cut may lose the last commits, but never half of one, and those are read again.
    db.exec(`PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL;
             PRAGMA cache_size = -${CACHE_KIB}; PRAGMA wal_autocheckpoint = ${CHECKPOINT_PAGES}`);
    claim(db, config);
    return db;
  } catch (cause) {
    db?.close();
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new Error(`${file} cannot be used: ${reason}. Name another file with --database.`, {
      cause,
    });
  }
}
