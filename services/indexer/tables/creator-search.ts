import type { Params } from '#client/indexer/params.ts';
import type { Reply } from '#client/indexer/replies.ts';
import { searchWords } from '#client/indexer/search.ts';
import { type Database, largestFirst } from '#services/sqlite/database.ts';
import { anyOf, type Filter } from './marks.ts';
import { searchPage } from './search.ts';
import type { Wire } from './select.ts';
import { readTally } from './tallies.ts';
import { foundBy, withWord } from './terms.ts';

const orders = {
  newest: 'registered_at DESC, seq DESC',
  price: `${largestFirst('price')}, seq`,
  volume: `${largestFirst('volume')}, seq`,
  holders: 'holder_count DESC, seq',
  traded: 'last_trade_at DESC, seq DESC',
};

/** Shorter words would match strangers' addresses by chance. */
const ADDRESS_START = /^[gc][a-d][a-z2-7]{4,54}$/;
/** As the app prints an address. A search has its ellipsis as three dots. */
const SHORTENED = /^[gc][a-z2-7]{3}\.\.\.[a-z2-7]{4}$/;

function matching(db: Database, word: string): Filter {
  const inText = withWord(db, 'creators', word);
  if (!ADDRESS_START.test(word) && !SHORTENED.test(word)) return inText;
  const [start = '', end = ''] = word.toUpperCase().split('...');
  const sql = `SELECT seq AS found FROM creators
    WHERE address BETWEEN ?1 AND ?1 || '~' AND address LIKE '%' || ?2`;
  return anyOf(inText, foundBy(db, sql, [start, end]));
}

export function queryCreators(db: Database, params: Params['creators']): Wire<Reply<'creators'>> {
  const { sort = 'newest' } = params;
  const search = {
    table: 'creators' as const,
    size: readTally(db, 'creators'),
    columns: `address, handle, name, bio, supply, holder_count AS holderCount, price, volume,
      registered_at AS registeredAt, last_trade_at AS lastTradeAt`,
    filters: searchWords(params.search).map((word) => matching(db, word)),
    order: { index: `creators_by_${sort}`, by: orders[sort] },
  };
  return searchPage(db, search, params);
}
