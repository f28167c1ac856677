// What the tables' queries share.
import { DEFAULT_PAGE_SIZE, type Paging } from '../../../src/client/indexer/params.ts';
import type { Page } from '../../../src/client/indexer/replies.ts';
import type { Database, Value } from '../store/database.ts';

/** `T` as it travels in JSON, and as SQLite holds it: amounts are decimal text. */
export type Wire<T> = T extends bigint
  ? string
  : T extends object
    ? { [Key in keyof T]: Wire<T[Key]> }
    : T;

/** Left out of the query when one of its values is undefined, as for a filter that is not set. */
export type Condition = readonly [sql: string, ...values: Value[]];

interface Selection {
  columns: string;
  from: string;
  where: Condition[];
  orderBy: string;
}

export function selectPage<Row>(
  db: Database,
  { columns, from, where, orderBy }: Selection,
  { offset = 0, limit = DEFAULT_PAGE_SIZE }: Paging,
): Page<Row> {
  const conditions = where.filter((condition) => !condition.includes(undefined));
  const values = conditions.flatMap(([, ...each]) => each);
  const filter = conditions.map(([sql]) => `(${sql})`).join(' AND ');
  const rows = `FROM ${from} ${filter && `WHERE ${filter}`}`;
  const items = db.all<Row>(`SELECT ${columns} ${rows} ORDER BY ${orderBy} LIMIT ? OFFSET ?`, [
    ...values,
    limit,
    offset,
  ]);
  const isLastPage = items.length < limit && (items.length > 0 || offset === 0);
  if (isLastPage) return { items, total: offset + items.length };
  return { items, ...db.get<{ total: number }>(`SELECT count(*) AS total ${rows}`, values) };
}
