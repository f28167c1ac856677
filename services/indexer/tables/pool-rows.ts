// What a pool is listed by, from its creation or from the contract.
import type { Pool } from '#client/generated/markets.ts';
import { facet } from '#client/indexer/facet.ts';
import { searchable } from '#client/indexer/search.ts';
import { priceRuleOf } from '#client/markets/lifecycle.ts';
import { sumAmounts } from '#client/tokens/amounts.ts';
import type { Database } from '#services/sqlite/database.ts';
import { readSetting } from './settings.ts';

type Text = Pick<Pool, 'description' | 'outcomes' | 'category' | 'tags'>;
type Terms = Text & Pick<Pool, 'pool_id' | 'end_time' | 'token' | 'creator' | 'resolver'>;

interface Words {
  question: string;
  search: string;
}

export function searchTextOf({ description, outcomes, category, tags }: Text): string {
  return searchable(description, ...outcomes, category, ...tags);
}

function wordsOf(text: Text): Words {
  return { question: text.description, search: searchTextOf(text) };
}

function listPool(db: Database, pool: Terms, { question, search }: Words): void {
  const { pool_id: id, token, creator } = pool;
  const facets = [
    facet('token', token),
    facet('category', pool.category),
    ...(creator ? [facet('creator', creator)] : []),
    ...pool.tags.map((tag) => facet('tag', tag)),
  ];
  db.run(
    `INSERT INTO pools (id, end_time, facets, question, search, has_price_rule,
       token, in_base_token, stakes, is_shown, status)
     VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, CAST(?1 AS INTEGER) NOT IN hidden_pools,
       iif(CAST(?2 AS INTEGER) > (SELECT time FROM progress), 'Active', 'Ended'))
     ON CONFLICT DO UPDATE SET end_time = ?2, facets = ?3, question = ?4, search = ?5,
       has_price_rule = ?6, is_shown = excluded.is_shown, status = excluded.status`,
    [
      id,
      pool.end_time,
      facets.join(' '),
      question,
      search,
      priceRuleOf(pool) !== undefined,
      token,
      token === readSetting(db, 'baseToken'),
      pool.outcomes.map(() => 0).join(),
    ],
  );
}

/** `seq` is that of the event. */
export function addPool(db: Database, pool: Terms, seq: number): void {
  if (!priceRuleOf(pool)) return listPool(db, pool, wordsOf(pool));
  db.run('INSERT INTO unworded_pools VALUES (?)', [seq]);
  const sql = 'SELECT question, search FROM former_words WHERE pool = ?';
  const former = db.find<Words>(sql, [pool.pool_id]);
  // Its maker's words may contradict its rule, so they are not shown even until that is worded.
  listPool(db, pool, former ?? wordsOf({ ...pool, description: `Price pool ${pool.pool_id}` }));
}

/** A price pool must come worded by its rule. */
export function adoptPool(db: Database, pool: Pool): void {
  listPool(db, pool, wordsOf(pool));
  const goesByClock = pool.status === 'Active' || pool.status === 'Ended';
  db.run(
    'UPDATE pools SET stakes = ?, pot = ?, participants = ?, status = coalesce(?, status) WHERE id = ?',
    [
      pool.stakes.join(),
      sumAmounts(pool.stakes),
      pool.participant_count,
      goesByClock ? null : pool.status,
      pool.pool_id,
    ],
  );
}

/** No event marks the end of staking: the clock does. */
export function endPools(db: Database, time: number): void {
  db.run("UPDATE pools SET status = 'Ended' WHERE status = 'Active' AND end_time <= ?", [time]);
}
