import { facet } from '#client/indexer/facet.ts';
import { type Params, PRESSING_SECONDS } from '#client/indexer/params.ts';
import { type IndexedPool, poolStatuses, type Reply } from '#client/indexer/replies.ts';
import { searchWords } from '#client/indexer/search.ts';
import { type Database, largestFirst } from '#services/sqlite/database.ts';
import { anyOf, type Filter } from './marks.ts';
import { type Order, searchPage } from './search.ts';
import type { Wire } from './select.ts';
import { sumTallies } from './tallies.ts';
import { foundBy, withLabel, withLabelIn, withWord } from './terms.ts';

const now = '(SELECT time FROM progress)';
const kind = (isOpen: number, isEmpty: number): string =>
  `(status = 'Active') = ${isOpen} AND (pot = '0') = ${isEmpty}`;
const pressure = `CAST(pot AS REAL) / (max(end_time - ${now}, 0) + ${PRESSING_SECONDS}) DESC, end_time, id`;

/** Outwards from now. A pool can be cancelled before its end. */
function nearestFirst(where: string): { where: string; by: string }[] {
  return [
    { where: `${where} AND end_time > ${now}`, by: 'end_time, id' },
    { where: `${where} AND end_time <= ${now}`, by: 'end_time DESC, id' },
  ];
}

const orders: Record<NonNullable<Params['pools']['sort']>, Order> = {
  newest: { index: 'pools_by_newest', by: 'id DESC', isByRow: true },
  closing: {
    index: 'pools_by_closing',
    by: `status != 'Active', pot = '0', abs(end_time - ${now}), id`,
    groups: [kind(1, 0), kind(1, 1), kind(0, 0), kind(0, 1)].map(nearestFirst),
  },
  // Amounts of different tokens cannot be compared, so each token's pools stay together.
  volume: {
    index: 'pools_by_volume',
    by: `pot = '0', iif(in_base_token, '', token), ${largestFirst('pot')}, id DESC`,
  },
  // It changes with the clock, so the open pools with a stake are sorted each time.
  pressing: {
    index: 'pools_by_closing',
    by: pressure,
    groups: [[{ where: kind(1, 0), by: pressure }], [{ where: kind(1, 1), by: 'end_time, id' }]],
  },
  participants: { index: 'pools_by_participants', by: 'participants DESC, id DESC' },
};

/** Part of the format: a pool is labelled with the span of about 18 hours in which it ends. */
const SPAN_SECONDS = 2 ** 16;
const spanLabel = (span: number): string => `ends${String(span).padStart(15, '0')}`;

/** Whole spans by their labels, and what is left on either side from the index. Both are included. */
function endingBetween(db: Database, first: number, last: number): Filter {
  const sql = `SELECT id AS found FROM pools INDEXED BY pools_by_status
    WHERE status IN (${poolStatuses.map(() => '?').join()}) AND end_time BETWEEN ? AND ?`;
  const exactly = (from: number, to: number): Filter =>
    foundBy(db, sql, [...poolStatuses, from, to]);
  const [start, end] = [Math.ceil(first / SPAN_SECONDS), Math.floor(last / SPAN_SECONDS)];
  if (start >= end) return exactly(first, last);
  return anyOf(
    exactly(first, start * SPAN_SECONDS),
    withLabelIn(db, 'pools', spanLabel(start), spanLabel(end)),
    exactly(end * SPAN_SECONDS, last),
  );
}

function filtersOf(db: Database, params: Params['pools']): Filter[] {
  const { status, closesAfter, closesBefore } = params;
  const labels = (['creator', 'tag', 'category', 'token'] as const).flatMap((name) =>
    params[name] === undefined ? [] : [facet(name, params[name])],
  );
  const filters = [
    ...[...labels, ...(status ? [status] : [])].map((label) => withLabel(db, 'pools', label)),
    ...searchWords(params.search).map((word) => withWord(db, 'pools', word)),
  ];
  if (closesAfter === undefined && closesBefore === undefined) return filters;
  return [...filters, endingBetween(db, closesAfter ?? 0, closesBefore ?? 2 ** 62)];
}

export function queryPools(db: Database, asked: Params['pools']): Wire<Reply<'pools'>> {
  const isPressing = asked.sort === 'pressing';
  if (isPressing && asked.status && asked.status !== 'Active') return { items: [], total: 0 };
  const params = isPressing ? { ...asked, status: 'Active' as const } : asked;
  type Row = Omit<IndexedPool, 'id' | 'stakes'> & { id: number; stakes: string };
  const { items, total } = searchPage<Row>(
    db,
    {
      table: 'pools',
      size: sumTallies(db, 'pools', poolStatuses),
      columns: 'id, question, token, status, end_time AS endTime, stakes, participants',
      filters: filtersOf(db, params),
      order: orders[params.sort ?? 'newest'],
    },
    params,
  );
  return {
    items: items.map((pool) => ({ ...pool, id: String(pool.id), stakes: pool.stakes.split(',') })),
    total,
  };
}
