// What the tables' queries share.
import { DEFAULT_PAGE_SIZE, type Paging } from '#client/indexer/params.ts';
import type { Page } from '#client/indexer/replies.ts';
import type { Database, Value } from '#services/sqlite/database.ts';

/** `T` as it travels in JSON, and as SQLite holds it: amounts are decimal text. */
export type Wire<T> = T extends bigint
  ? string
  : T extends object
    ? { [Key in keyof T]: Wire<T[Key]> }
    : T;

/** Left out of the query when one of its values is undefined, as for a filter that is not set. */
export type Condition = readonly [sql: string, ...values: Value[]];

export interface Selection {
  columns: string;
  from: string;
  where: Condition[];
  orderBy: string;
  /** Counted, where no tally has it. */
  total?: number;
}

export function matching(from: string, where: Condition[]): { rows: string; values: Value[] } {
  const conditions = where.filter((condition) => !condition.includes(undefined));
  const filter = conditions.map(([sql]) => `(${sql})`).join(' AND ');
  return {
    rows: `FROM ${from} ${filter && `WHERE ${filter}`}`,
    values: conditions.flatMap(([, ...each]) => each),
  };
}

export function selectPage<Row>(
  db: Database,
  { columns, from, where, orderBy, total }: Selection,
  { offset = 0, limit = DEFAULT_PAGE_SIZE }: Paging,
): Page<Row> {
  const { rows, values } = matching(from, where);
  total ??= db.get<{ total: number }>(`SELECT count(*) AS total ${rows}`, values).total;
  // Asking for no more than there are ends the walk at the last match.
  const length = Math.max(0, Math.min(limit, total - offset));
  const sql = `SELECT ${columns} ${rows} ORDER BY ${orderBy} LIMIT ? OFFSET ?`;
  return { items: db.all<Row>(sql, [...values, length, offset]), total };
}
