import { facet } from '#client/indexer/facet.ts';
import { type Params, PRESSING_SECONDS } from '#client/indexer/params.ts';
import { type IndexedPool, poolStatuses, type Reply } from '#client/indexer/replies.ts';
import { searchWords } from '#client/indexer/search.ts';
import { type Database, largestFirst } from '#services/sqlite/database.ts';
import { type Lookup, lookUpTerms, type Order, searchPage } from './search.ts';
import type { Condition, Wire } from './select.ts';
import { sumTallies } from './tallies.ts';
import { wordQuery } from './terms.ts';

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
  newest: { index: 'pools_by_newest', by: 'id DESC' },
  closing: {
    index: 'pools_by_closing',
    by: `status != 'Active', pot = '0', abs(end_time - ${now}), id`,
    groups: [kind(1, 0), kind(1, 1), kind(0, 0), kind(0, 1)].map(nearestFirst),
  },
  // Amounts of different tokens cannot be compared, so each token's pools stay together.
  volume: {
    index: 'pools_by_volume',
    by: `pot = '0', in_base_token DESC, token, ${largestFirst('pot')}, id DESC`,
  },
  // It changes with the clock, so the open pools with a stake are sorted each time.
  pressing: {
    index: 'pools_by_closing',
    by: pressure,
    groups: [[{ where: kind(1, 0), by: pressure }], [{ where: kind(1, 1), by: 'end_time, id' }]],
  },
  participants: { index: 'pools_by_participants', by: 'participants DESC, id DESC' },
};

/** Past this, another filter or the order is likely to be the better way in. */
const MAX_COUNTED = 5000;

function lookUpStatusAndTime(db: Database, params: Params['pools'], size: number): Lookup[] {
  const { status, closesAfter, closesBefore } = params;
  const hasRange = closesAfter !== undefined || closesBefore !== undefined;
  if (!status && !hasRange) return [];
  const statuses = status ? [status] : poolStatuses;
  const sql = `SELECT id AS found FROM pools INDEXED BY pools_by_status
    WHERE status IN (${statuses.map(() => '?').join()}) AND end_time BETWEEN ? AND ?`;
  const values = [...statuses, closesAfter ?? 0, closesBefore ?? 2 ** 63];
  const ids: Condition = [sql, ...values];
  if (!hasRange) return [{ ids, size: sumTallies(db, 'pools', statuses) }];
  const counted = `SELECT count(*) AS count FROM (${sql} LIMIT ${MAX_COUNTED})`;
  const { count } = db.get<{ count: number }>(counted, values);
  return [{ ids, size: count < MAX_COUNTED ? count : Math.max(count, size / 2) }];
}

export function queryPools(db: Database, asked: Params['pools']): Wire<Reply<'pools'>> {
  const isPressing = asked.sort === 'pressing';
  if (isPressing && asked.status && asked.status !== 'Active') return { items: [], total: 0 };
  const params = isPressing ? { ...asked, status: 'Active' as const } : asked;
  const { status, closesAfter, closesBefore } = params;
  const words = searchWords(params.search);
  const facets = (['category', 'tag', 'creator', 'token'] as const).flatMap((name) =>
    params[name] === undefined ? [] : [facet(name, params[name])],
  );
  const size = sumTallies(db, 'pools', poolStatuses);
  const terms = [...facets, ...words.map(wordQuery)];
  const byStatus = lookUpStatusAndTime(db, params, size);
  const isTallied = terms.length === 0 && closesAfter === undefined && closesBefore === undefined;
  type Row = Omit<IndexedPool, 'id' | 'stakes'> & { id: number; stakes: string };
  const { items, total } = searchPage<Row>(
    db,
    {
      table: 'pools',
      size,
      columns: 'id, question, token, status, end_time AS endTime, stakes, participants',
      where: [
        ['is_shown'],
        // The plus signs keep SQLite to the way in that was chosen for it.
        ['+status = ?', status],
        ['+end_time >= ?', closesAfter],
        ['+end_time <= ?', closesBefore],
        ...facets.map((term): Condition => ['instr(facets, ?)', term]),
        ...words.map((word): Condition => ['instr(search, ?)', word]),
      ],
      lookups: [...byStatus, ...lookUpTerms(db, 'pools', terms, size)],
      order: orders[params.sort ?? 'newest'],
      total: isTallied ? (byStatus[0]?.size ?? size) : undefined,
    },
    params,
  );
  return {
    items: items.map((pool) => ({ ...pool, id: String(pool.id), stakes: pool.stakes.split(',') })),
    total,
  };
}
