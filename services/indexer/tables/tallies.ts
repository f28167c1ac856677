// The sizes of lists, which triggers keep.
import type { Database } from '#services/sqlite/database.ts';

/** Only standings have a rank: their number of bets. */
export function readTally(db: Database, list: string, minRank = 0): number {
  const sql = 'SELECT coalesce(sum(count), 0) AS size FROM tallies WHERE list = ? AND rank >= ?';
  return db.get<{ size: number }>(sql, [list, minRank]).size;
}

export function sumTallies(db: Database, table: string, statuses: readonly string[]): number {
  return statuses.reduce((sum, status) => sum + readTally(db, `${table}/${status}`), 0);
}
