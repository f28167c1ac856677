// What operators have hidden. The rows stay, since money is still counted and text may be shown again.
import type { Hidden } from '#client/access/hiding.ts';
import type { ChainEvent } from '#client/events/decode.ts';
import type { Database } from '#services/sqlite/database.ts';

/** The largest that SQLite holds. No pool will ever have a larger id, but any can be hidden. */
const MAX_ID = 2n ** 63n - 1n;

/** A pool goes by its id, and a creator by their address. */
function setHidden(db: Database, subject: bigint | string, isHidden: boolean): void {
  const isPool = typeof subject === 'bigint';
  if (isPool && subject > MAX_ID) return;
  const [table, column] = isPool ? ['hidden_pools', 'pool'] : ['hidden_creators', 'creator'];
  db.run(
    isHidden
      ? `INSERT OR IGNORE INTO ${table} VALUES (?)`
      : `DELETE FROM ${table} WHERE ${column} = ?`,
    [subject],
  );
  db.run(
    isPool
      ? "UPDATE pools SET is_shown = ? WHERE id = ? AND facets != ''"
      : 'UPDATE creators SET is_shown = ? WHERE address = ?',
    [!isHidden, subject],
  );
}

export function applyAccessEvent(db: Database, { name, data }: ChainEvent): void {
  if (name === 'HiddenSetEvent') setHidden(db, data.subject.values[0], data.hidden);
}

export function adoptHidden(db: Database, { pools, creators }: Hidden): void {
  const formerPools = db.all<{ id: string }>('SELECT CAST(pool AS TEXT) AS id FROM hidden_pools');
  const formerCreators = db.all<{ creator: string }>('SELECT creator FROM hidden_creators');
  for (const { id } of formerPools) setHidden(db, BigInt(id), false);
  for (const { creator } of formerCreators) setHidden(db, creator, false);
  for (const subject of [...pools, ...creators]) setHidden(db, subject, true);
}
