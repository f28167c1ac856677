// Lists too long for one way of searching them, against a plain filter and sort of the same rows.
import { afterAll, expect, test, vi } from 'vitest';
import { creatorSorts, poolSorts } from '#client/indexer/params.ts';
import { poolStatuses } from '#client/indexer/replies.ts';
import { searchable, searchWords } from '#client/indexer/search.ts';
import { seededRandom } from '#testing/random.ts';
import { openIndex } from '../store/open.ts';
import { queryCommitments } from '../tables/commitments.ts';
import { queryCreators } from '../tables/creator-search.ts';
import { adoptHidden } from '../tables/hidden.ts';
import { queryHolders } from '../tables/holdings.ts';
import { adoptPool } from '../tables/pool-rows.ts';
import { queryPools } from '../tables/pool-search.ts';
import { queryRankings } from '../tables/rankings.ts';
import { saveSetting } from '../tables/settings.ts';
import { indexTerms } from '../tables/terms.ts';

const NOW = 500_000;
const WORDS = [
  'Rain',
  'brain',
  'CAFÉ',
  '50%',
  '"x"',
  '比特币',
  '🎲🎲',
  'AND',
  'a*b',
  'internationally',
];
const random = seededRandom(1);
const db = openIndex(':memory:', { networkPassphrase: 'Test', contracts: {} });
afterAll(() => db.close());

const pools = Array.from({ length: 3000 }, (_, id) => {
  const end = random.below(2 * NOW);
  const pot = random.pick([0, random.below(50), random.below(1e9)]);
  return {
    id,
    end,
    pot,
    pool_id: BigInt(id),
    end_time: BigInt(end),
    stakes: [BigInt(pot), 0n],
    status: random.pick([end > NOW ? 'Active' : 'Ended', random.pick(poolStatuses.slice(2))]),
    description: `${Array.from({ length: 5 }, () => random.pick(WORDS)).join(' ')} no.${id}`,
    outcomes: ['No', 'Yes'],
    category: random.pick(['Crypto', 'crypto', 'sport']),
    tags: [random.pick(WORDS)],
    token: random.pick(['XLM', 'XLM', 'BTC', 'USD']),
    creator: `G${random.below(20)}`,
    participant_count: random.below(9),
    resolver: { tag: 'Operator' },
  };
});
const hidden = new Set(pools.filter(() => random.chance(0.05)).map(({ pool_id }) => pool_id));
db.transaction(() => {
  db.run('UPDATE progress SET time = ?', [NOW]);
  saveSetting(db, 'baseToken', 'XLM');
  // So that the index has words and labels to forget.
  for (const pool of pools.filter(({ id }) => id % 7 === 0)) {
    adoptPool(db, { ...pool, description: 'rainbow brain', status: 'Active' });
  }
  indexTerms(db);
  for (const pool of pools) adoptPool(db, pool);
  adoptHidden(db, { pools: hidden, creators: new Set() });
  indexTerms(db);
});
const texts = pools.map((pool) =>
  searchable(pool.description, ...pool.outcomes, pool.category, ...pool.tags),
);

const sortKeys = {
  newest: ({ id }) => [-id],
  closing: ({ status, pot, end, id }) => [status !== 'Active', pot === 0, Math.abs(end - NOW), id],
  volume: ({ pot, token, id }) => [pot === 0, ['XLM', 'BTC', 'USD'].indexOf(token), -pot, -id],
  participants: ({ participant_count, id }) => [-participant_count, -id],
  pressing: ({ pot, end, id }) => [-pot / (end - NOW + 86_400), end, id],
};

function plainly({ sort, status, category, tag, token, creator, search, ...closing }) {
  const { closesAfter = 0, closesBefore = Infinity } = closing;
  const words = searchWords(search);
  const is = (wanted, value) =>
    wanted === undefined || wanted.toLowerCase() === value.toLowerCase();
  return pools
    .filter(
      (pool) =>
        !hidden.has(pool.pool_id) &&
        (sort !== 'pressing' || pool.status === 'Active') &&
        is(status, pool.status) &&
        is(category, pool.category) &&
        is(tag, pool.tags[0]) &&
        is(token, pool.token) &&
        is(creator, pool.creator) &&
        pool.end >= closesAfter &&
        pool.end <= closesBefore &&
        words.every((word) => texts[pool.id].includes(word)),
    )
    .map((pool) => [pool.id, sortKeys[sort](pool)])
    .sort(([, a], [, b]) => a.map((key, index) => key - b[index]).find(Boolean))
    .map(([id]) => String(id));
}

test('any filters, order and page give what a plain search does', () => {
  const sometimes = (choices) => (random.chance(0.2) ? random.pick(choices) : undefined);
  for (let run = 0; run < 300; run++) {
    const parts = ['ai', '币', '🎲', 'cafe rain', 'no.12', 'o', 'nationally'];
    const searches = [...WORDS, ...parts, 'rain"', 'rainbow', 'internationalist'];
    const params = {
      sort: random.pick([...poolSorts, 'pressing']),
      search: random.chance(0.6) ? random.pick(searches) : undefined,
      status: sometimes(poolStatuses),
      category: sometimes(['CRYPTO', 'Sport']),
      tag: sometimes(['rain', '50%']),
      token: sometimes(['XLM', 'BTC']),
      creator: sometimes(['G3']),
      closesAfter: sometimes([100, 2 ** 17, 950_000, pools[1].end]),
      closesBefore: sometimes([2 ** 18 - 1, 960_000, pools[2].end]),
      offset: random.pick([0, 0, 20, 900]),
    };
    const ids = plainly(params);
    const { items, total } = queryPools(db, params);
    const label = JSON.stringify(params);
    expect(
      items.map(({ id }) => id),
      label,
    ).toEqual(ids.slice(params.offset, params.offset + 20));
    expect(total, label).toBe(ids.length);
  }
});

test('no order of a whole list is sorted, and no total counted, when it is asked for', () => {
  const spies = [vi.spyOn(db, 'all'), vi.spyOn(db, 'find')];
  for (const sort of poolSorts) queryPools(db, { sort });
  for (const sort of creatorSorts) queryCreators(db, { sort });
  for (const by of ['winnings', 'winRate', 'profit']) queryRankings(db, { by, minBets: 5 });
  for (const status of [undefined, 'active']) queryCommitments(db, { status });
  queryHolders(db, { creator: 'G1' });
  const asked = spies.flatMap((spy) => spy.mock.calls.slice());
  vi.restoreAllMocks();
  expect(asked.length).toBeGreaterThan(30);
  for (const [sql, values] of asked) {
    const plan = db
      .all(`EXPLAIN QUERY PLAN ${sql}`, values)
      .map(({ detail }) => detail)
      .join('\n');
    expect(sql).not.toContain('count(*)');
    expect(plan, sql).not.toMatch(/SCAN (pools|creators|standings|holdings)$/m);
    // What is sorted is a list of ids that a walk has already cut down to the page.
    if (!sql.includes('json_each')) expect(plan, sql).not.toContain('TEMP B-TREE FOR ORDER BY');
  }
});
