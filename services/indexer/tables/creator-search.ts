import type { Params } from '#client/indexer/params.ts';
import type { Reply } from '#client/indexer/replies.ts';
import { searchWords } from '#client/indexer/search.ts';
import { type Database, largestFirst } from '#services/sqlite/database.ts';
import { lookUpTerms, searchPage } from './search.ts';
import type { Condition, Wire } from './select.ts';
import { readTally } from './tallies.ts';
import { ADDRESS_START, wordQuery } from './terms.ts';

const orders = {
  newest: 'registered_at DESC, seq DESC',
  price: `${largestFirst('price')}, seq`,
  volume: `${largestFirst('volume')}, seq`,
  holders: 'holder_count DESC, seq',
  traded: 'last_trade_at DESC, seq DESC',
};

function mayStartAddress(word: string): boolean {
  return word.length >= ADDRESS_START && /^[gc][a-d][a-z2-7]{0,54}$/.test(word);
}

function matches(word: string): Condition {
  return mayStartAddress(word)
    ? ['instr(search, ?) OR instr(address, ?) = 1', word, word.toUpperCase()]
    : ['instr(search, ?)', word];
}

function toQuery(word: string): string {
  const inText = wordQuery(word);
  return mayStartAddress(word) ? `(${inText} OR "${word.slice(0, ADDRESS_START)}")` : inText;
}

export function queryCreators(db: Database, params: Params['creators']): Wire<Reply<'creators'>> {
  const { sort = 'newest' } = params;
  const words = searchWords(params.search);
  const size = readTally(db, 'creators');
  const search = {
    table: 'creators',
    size,
    columns: `address, handle, name, bio, supply, holder_count AS holderCount, price, volume,
      registered_at AS registeredAt, last_trade_at AS lastTradeAt`,
    where: [['is_shown'] as const, ...words.map(matches)],
    lookups: lookUpTerms(db, 'creators', words.map(toQuery), size),
    order: { index: `creators_by_${sort}`, by: orders[sort] },
  };
  return searchPage(db, search, params);
}
