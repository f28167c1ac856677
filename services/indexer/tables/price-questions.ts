// A price pool is listed under the question that its rule asks. Writing that takes the feed's
// decimals, which no event carries, so it follows the storing of events as a step of its own.
import type { Chain } from '#client/chain.ts';
import { decodeEvent } from '#client/events/decode.ts';
import { priceRuleOf } from '#client/markets/lifecycle.ts';
import { readWords } from '#client/markets/shown.ts';
import type { Database } from '#services/sqlite/database.ts';
import { eventColumns, type EventRow, toRawEvent } from '../store/events.ts';
import { searchTextOf } from './pool-rows.ts';
import { indexTerms } from './terms.ts';

const NEXT_BATCH = `SELECT seq, ${eventColumns} FROM unworded_pools JOIN events ON seq = event
  ORDER BY event LIMIT 500`;

/** Returns once none is left. What a failure of RPC cuts short is done by the next call. */
export async function wordPricePools(db: Database, chain: Chain): Promise<void> {
  const rows = db.all<EventRow & { seq: number }>(NEXT_BATCH);
  if (rows.length === 0) return;
  const pools = rows.flatMap((row) => {
    const { name, data } = decodeEvent(chain, toRawEvent(row));
    return name === 'PoolCreatedEvent' && priceRuleOf(data) ? [data] : [];
  });
  const worded = await Promise.all(
    pools.map(async (pool) => ({ ...pool, ...(await readWords(chain, pool)) })),
  );
  db.transaction(() => {
    for (const pool of worded) {
      db.run('UPDATE pools SET question = ?, search = ? WHERE id = ?', [
        pool.description,
        searchTextOf(pool),
        pool.pool_id,
      ]);
    }
    indexTerms(db);
    db.run('DELETE FROM unworded_pools WHERE event <= ?', [rows.at(-1)?.seq]);
  });
  return wordPricePools(db, chain);
}
