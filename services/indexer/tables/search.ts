// A page of a list with several filters and orders. No index serves every pairing of them, so the
// filters first mark their matches. A few are then read and sorted. Among many, the order's index is
// walked until the page is full, and only the page's rows are read.
import { DEFAULT_PAGE_SIZE, type Paging } from '#client/indexer/params.ts';
import type { Page } from '#client/indexer/replies.ts';
import type { Database } from '#services/sqlite/database.ts';
import { type Filter, markedRows, markRows } from './marks.ts';
import { type Condition, matching, type Selection, selectPage } from './select.ts';
import { type Searched, withLabel } from './terms.ts';

export interface Order {
  by: string;
  index: string;
  /** Highest id first, which the marks alone can tell. */
  isByRow?: boolean;
  /**
   * For an order that the index has only in stretches. Each group comes wholly before the next, and
   * the stretches within one may interleave.
   */
  groups?: { where: string; by: string }[][];
}

interface Search {
  table: Searched;
  /** Of the whole list. */
  size: number;
  columns: string;
  filters: Filter[];
  order: Order;
}

/** Reading a row takes about as long as passing over this many entries of an index. */
const STEPS_PER_ROW = 25;

function findMatches(db: Database, { table, filters }: Search): ReturnType<typeof markRows> {
  const { last } = db.get<{ last: number }>(`SELECT coalesce(max(rowid), 0) AS last FROM ${table}`);
  return markRows(last, filters, withLabel(db, table, 'hidden'));
}

type Source = Pick<Selection, 'from' | 'where'>;

function listed({ table }: Search, ids: number[]): Source {
  const where: Condition = ['rowid IN (SELECT value FROM json_each(?))', JSON.stringify(ids)];
  return { from: `${table} NOT INDEXED`, where: [where] };
}

/** Ids among which are the first `wanted` of the order. */
function walkGroups(db: Database, { from, where }: Source, order: Order, wanted: number): number[] {
  let ids: number[] = [];
  for (const group of order.groups ?? []) {
    const missing = wanted - ids.length;
    if (missing <= 0) break;
    for (const stretch of group) {
      const { rows, values } = matching(from, [[stretch.where], ...where]);
      const sql = `SELECT json_group_array(found) AS ids
        FROM (SELECT rowid AS found ${rows} ORDER BY ${stretch.by} LIMIT ?)`;
      const found = db.get<{ ids: string }>(sql, [...values, missing]).ids;
      ids = ids.concat(JSON.parse(found) as number[]);
    }
  }
  return ids;
}

export function searchPage<Row>(db: Database, search: Search, paging: Paging): Page<Row> {
  const { table, size, columns, filters, order } = search;
  const { offset = 0, limit = DEFAULT_PAGE_SIZE } = paging;
  const matches = filters.length > 0 ? findMatches(db, search) : undefined;
  const total = matches?.total ?? size;
  if (offset >= total) return { items: [], total };

  const wanted = Math.min(offset + limit, total);
  const marks = matches?.marks;
  const isMatch: Condition = ["substr(?, rowid + 1, 1) = x'01'", marks];
  let source: Source = {
    from: `${table} INDEXED BY ${order.index}`,
    where: [['is_shown'], isMatch],
  };
  const stepsToWalk = (wanted * size) / total;
  if (marks && order.isByRow) source = listed(search, markedRows(marks, wanted));
  else if (marks && total * STEPS_PER_ROW <= stepsToWalk)
    source = listed(search, markedRows(marks));
  else if (order.groups) source = listed(search, walkGroups(db, source, order, wanted));
  return selectPage(db, { columns, ...source, orderBy: order.by, total }, paging);
}
