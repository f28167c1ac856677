import { type Params, PRESSING_SECONDS } from '#client/indexer/params.ts';
import type { IndexedPool, Reply } from '#client/indexer/replies.ts';
import { searchWords } from '#client/indexer/search.ts';
import { type Database, largestFirst } from '../store/database.ts';
import { isPoolShown } from './hidden.ts';
import { type Condition, scanPage, type Wire } from './select.ts';

const now = '(SELECT time FROM progress)';
/** No event marks the end of staking: the clock does. */
const status = `CASE WHEN state != 'Open' THEN state WHEN end_time > ${now} THEN 'Active' ELSE 'Ended' END`;

const orders = {
  newest: 'id DESC',
  closing: `state != 'Open' OR end_time <= ${now}, pot = '0', abs(end_time - ${now}), id`,
  // Amounts of different tokens cannot be compared, so each token's pools stay together.
  volume: `pot = '0', in_base_token DESC, token, ${largestFirst('pot')}, id DESC`,
  pressing: `CAST(pot AS REAL) / (max(end_time - ${now}, 0) + ${PRESSING_SECONDS}) DESC, end_time, id`,
  participants: 'participants DESC, id DESC',
};

export function queryPools(db: Database, params: Params['pools']): Wire<Reply<'pools'>> {
  const columns = `id, question, token, ${status} AS status,
    end_time AS endTime, stakes, participants`;
  const where: Condition[] = [
    [isPoolShown],
    [`${status} = ?`, params.status],
    ['category = ?', params.category],
    ['id IN (SELECT pool FROM pool_tags WHERE tag = ?)', params.tag],
    ['creator = ?', params.creator],
    ['token = ?', params.token],
    ['end_time >= ?', params.closesAfter],
    ['end_time <= ?', params.closesBefore],
    ...searchWords(params.search).map((word): Condition => ['instr(search, ?)', word]),
  ];
  const orderBy = orders[params.sort ?? 'newest'];
  type Row = Omit<IndexedPool, 'id' | 'stakes'> & { id: number; stakes: string };
  const { items, total } = scanPage<Row>(db, { columns, from: 'pools', where, orderBy }, params);
  return {
    items: items.map((pool) => ({ ...pool, id: String(pool.id), stakes: pool.stakes.split(',') })),
    total,
  };
}
