// What the tables' queries share.
import { DEFAULT_PAGE_SIZE, type Paging } from '#client/indexer/params.ts';
import type { Page } from '#client/indexer/replies.ts';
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

function matching({ from, where }: Selection): { rows: string; values: Value[] } {
  const conditions = where.filter((condition) => !condition.includes(undefined));
  const filter = conditions.map(([sql]) => `(${sql})`).join(' AND ');
  return {
    rows: `FROM ${from} ${filter && `WHERE ${filter}`}`,
    values: conditions.flatMap(([, ...each]) => each),
  };
}

/** For rows that an index finds or orders. */
export function selectPage<Row>(
  db: Database,
  selection: Selection,
  { offset = 0, limit = DEFAULT_PAGE_SIZE }: Paging,
): Page<Row> {
  const { columns, orderBy } = selection;
  const { rows, values } = matching(selection);
  const items = db.all<Row>(`SELECT ${columns} ${rows} ORDER BY ${orderBy} LIMIT ? OFFSET ?`, [
    ...values,
    limit,
    offset,
  ]);
  const isLastPage = items.length < limit && (items.length > 0 || offset === 0);
  if (isLastPage) return { items, total: offset + items.length };
  return { items, ...db.get<{ total: number }>(`SELECT count(*) AS total ${rows}`, values) };
}

/** For wide rows that must all be looked at: one pass counts them and sorts their ids alone. */
export function scanPage<Row>(
  db: Database,
  selection: Selection,
  { offset = 0, limit = DEFAULT_PAGE_SIZE }: Paging,
): Page<Row> {
  const { columns, from, orderBy } = selection;
  const { rows, values } = matching(selection);
  const sql = `SELECT json_group_array(rowid ORDER BY ${orderBy}) AS ids ${rows}`;
  const ids = JSON.parse(db.get<{ ids: string }>(sql, values).ids) as number[];
  const items = ids
    .slice(offset, offset + limit)
    .map((id) => db.get<Row>(`SELECT ${columns} FROM ${from} WHERE rowid = ?`, [id]));
  return { items, total: ids.length };
}
