// What operators have hidden. The rows stay, since money is still counted and text may be shown again.
import type { ChainEvent } from '#client/events/decode.ts';
import type { Database } from '../store/database.ts';

/** Conditions on a row of `pools`, and of `creators`. */
export const isPoolShown = 'pools.id NOT IN hidden_pools';
export const isCreatorShown = 'creators.address NOT IN hidden_creators';

/** The largest that SQLite holds. No pool will ever have a larger id, but any can be hidden. */
const MAX_ID = 2n ** 63n - 1n;

export function applyAccessEvent(db: Database, { name, data }: ChainEvent): void {
  if (name !== 'HiddenSetEvent') return;
  const { tag, values } = data.subject;
  if (tag === 'Pool' && values[0] > MAX_ID) return;
  const [table, column] =
    tag === 'Pool' ? ['hidden_pools', 'pool'] : ['hidden_creators', 'creator'];
  const sql = data.hidden
    ? `INSERT OR IGNORE INTO ${table} VALUES (?)`
    : `DELETE FROM ${table} WHERE ${column} = ?`;
  db.run(sql, values);
}
