import { type Config, networkName } from '#client/config.ts';
import type { Database } from '#services/sqlite/database.ts';
import { openVersioned } from '#services/sqlite/versioned.ts';
import { readProgress } from './progress.ts';
import { format } from './schema.ts';

/** Oracles are left out, since a deployment may gain one. */
function identify({ networkPassphrase, contracts }: Config): string {
  const { access, keys, markets, commitments, donations } = contracts;
  return JSON.stringify([networkPassphrase, access, keys, markets, commitments, donations]);
}

/** Reads only what every version of the file has. */
function requireSameDeployment(db: Database, config: Config): void {
  const stored = db.find<{ deployment: string; deploy_ledger: number | null }>(
    'SELECT deployment, deploy_ledger FROM progress',
  );
  if (!stored) return;
  const [passphrase] = JSON.parse(stored.deployment) as [string];
  if (passphrase !== config.networkPassphrase) {
    const [held, configured] = [passphrase, config.networkPassphrase].map(networkName);
    throw new Error(
      `it holds the history of another deployment, on ${held}, while the config's networkPassphrase is that of ${configured}`,
    );
  }
  // After a reset, the same deployer gets the same addresses, but in another ledger.
  const ledgers = new Set([stored.deploy_ledger, config.deployLedger].filter(Boolean));
  if (stored.deployment !== identify(config) || ledgers.size > 1) {
    throw new Error('it holds the history of another deployment');
  }
}

/** Opens or creates the index of the deployment in `config`. `:memory:` keeps nothing. */
export function openIndex(file: string, config: Config): Database {
  const db = openVersioned(file, format, (found) => requireSameDeployment(found, config));
  db.run('INSERT OR IGNORE INTO progress (id, deployment, is_built) VALUES (1, ?, 1)', [
    identify(config),
  ]);
  db.run('UPDATE progress SET deploy_ledger = coalesce(deploy_ledger, ?)', [config.deployLedger]);
  // Gives back the room that the earlier format took, while there is least to copy.
  if (!readProgress(db).isBuilt) db.exec('VACUUM');
  // Or each statement copies the pages that it changes to a file. Not before VACUUM, which copies all.
  db.exec('PRAGMA temp_store = MEMORY');
  return db;
}
