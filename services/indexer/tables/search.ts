// A page of a list with several filters and orders. No index serves every pairing of them, so there
// are two ways: sort all that the narrowest filter finds, or walk the order's index until the page
// is full. The first suits few matches and the second many. SQLite cannot know which it is.
import { DEFAULT_PAGE_SIZE, type Paging } from '#client/indexer/params.ts';
import type { Page } from '#client/indexer/replies.ts';
import type { Database } from '#services/sqlite/database.ts';
import { type Condition, matching, type Selection, selectPage } from './select.ts';

/** An index's way to the rows that may pass a filter: a query for their ids, as `found`. */
export interface Lookup {
  ids: Condition;
  /** How many it finds, about. */
  size: number;
}

export interface Order {
  by: string;
  index: string;
  /**
   * For an order that the index has only in stretches. Each group comes wholly before the next, and
   * the stretches within one may interleave.
   */
  groups?: { where: string; by: string }[][];
}

interface Search {
  table: string;
  /** Of the whole list. */
  size: number;
  columns: string;
  where: Condition[];
  lookups: Lookup[];
  order: Order;
  /** Where a tally has it. */
  total?: number;
}

/** Enough to tell a narrow filter from a broad one. */
const PROBE_ROWS = 300;

const listed = (ids: string): Condition => ['SELECT value AS found FROM json_each(?)', ids];

/** Tries a query whose ids rise. How far the first of them reach tells how many there are. */
function probe(db: Database, ids: Condition, listSize: number): Lookup {
  const [sql, ...values] = ids;
  const first = db.get<{ ids: string; count: number; reach: number }>(
    `SELECT json_group_array(found) AS ids, count(*) AS count, max(found) - min(found) + 1 AS reach
     FROM (${sql} LIMIT ${PROBE_ROWS})`,
    values,
  );
  if (first.count < PROBE_ROWS) return { ids: listed(first.ids), size: first.count };
  return { ids, size: Math.max(PROBE_ROWS, (PROBE_ROWS * listSize) / first.reach) };
}

export function lookUpTerms(db: Database, table: string, terms: string[], size: number): Lookup[] {
  if (terms.length === 0) return [];
  const sql = `SELECT rowid AS found FROM ${table}_terms WHERE ${table}_terms MATCH ?`;
  return [probe(db, [sql, terms.join(' AND ')], size)];
}

/** `where` for a query whose `from` takes values too, which come first. */
function through(
  table: string,
  [sql, ...values]: Condition,
  where: Condition[],
): Pick<Selection, 'from' | 'where'> {
  return {
    from: `(${sql}) CROSS JOIN ${table} ON ${table}.rowid = found`,
    where: [['true', ...values], ...where],
  };
}

/** The ids of up to `most` rows that pass every filter. */
function findMatches(db: Database, { table, where }: Search, { ids }: Lookup, most = -1): Lookup {
  const source = through(table, ids, where);
  const { rows, values } = matching(source.from, source.where);
  const sql = `SELECT json_group_array(found) AS ids, count(*) AS size FROM (SELECT found ${rows} LIMIT ?)`;
  const found = db.get<{ ids: string; size: number }>(sql, [...values, most]);
  return { ids: listed(found.ids), size: found.size };
}

/** Ids among which are the first `wanted` of the order. */
function walkGroups(db: Database, { table, where, order }: Search, wanted: number): Condition {
  let ids: number[] = [];
  for (const group of order.groups ?? []) {
    const missing = wanted - ids.length;
    if (missing <= 0) break;
    for (const stretch of group) {
      const from = `${table} INDEXED BY ${order.index}`;
      const { rows, values } = matching(from, [[stretch.where], ...where]);
      const sql = `SELECT json_group_array(found) AS ids
        FROM (SELECT rowid AS found ${rows} ORDER BY ${stretch.by} LIMIT ?)`;
      const found = db.get<{ ids: string }>(sql, [...values, missing]).ids;
      ids = ids.concat(JSON.parse(found) as number[]);
    }
  }
  return listed(JSON.stringify(ids));
}

export function searchPage<Row>(
  db: Database,
  search: Search,
  paging: Paging & { countTo?: number },
): Page<Row> {
  const { table, size, columns, where, lookups, order } = search;
  const wanted = (paging.offset ?? 0) + (paging.limit ?? DEFAULT_PAGE_SIZE);
  const countTo = paging.countTo && Math.max(paging.countTo, wanted);
  let [narrowest] = lookups.toSorted((a, b) => a.size - b.size);
  let total = search.total ?? size;
  if (narrowest && search.total === undefined) {
    const matches = findMatches(db, search, narrowest, countTo);
    total = matches.size;
    if (total !== countTo) narrowest = matches;
  }

  const rowsToWalk = (wanted * size) / (narrowest?.size || 1);
  let source = { from: `${table} INDEXED BY ${order.index}`, where };
  if (narrowest && narrowest.size <= rowsToWalk) source = through(table, narrowest.ids, where);
  else if (order.groups) source = through(table, walkGroups(db, search, wanted), []);
  return selectPage(db, { columns, ...source, orderBy: order.by, total }, paging);
}
