// Creators and who holds their keys.
import type { ChainEvent } from '#client/events/decode.ts';
import type { Params } from '#client/indexer/params.ts';
import type { Reply } from '#client/indexer/replies.ts';
import { searchable, searchWords } from '#client/indexer/search.ts';
import { type Database, largestFirst } from '../store/database.ts';
import { isCreatorShown } from './hidden.ts';
import { addFlow, addToTotal } from './money.ts';
import { type Condition, selectPage, type Wire } from './select.ts';
import { readSetting, saveSetting } from './settings.ts';

type Trade = Extract<ChainEvent, { name: 'KeysTradedEvent' }>['data'];

export function applyKeysEvent(db: Database, { name, data, time }: ChainEvent): void {
  switch (name) {
    case 'CreatorRegisteredEvent':
      return addCreator(db, data, time);
    case 'ProfileSetEvent':
      db.run("UPDATE creators SET name = ?, search = '@' || handle || ' ' || ? WHERE address = ?", [
        data.name,
        searchable(data.name),
        data.creator,
      ]);
      return;
    case 'KeyPriceSetEvent':
      saveSetting(db, 'keyPrice', data.price);
      // A creator with no keys out follows the global price.
      db.run('UPDATE creators SET price = ? WHERE supply = 0', [data.price]);
      return;
    case 'KeysTradedEvent':
      return applyTrade(db, data, time);
  }
}

function addCreator(
  db: Database,
  { creator, handle }: Pick<Trade, 'creator' | 'handle'>,
  time: number,
): void {
  db.run(
    `INSERT OR IGNORE INTO creators (address, handle, search, price, registered_at)
     VALUES (?, ?, '@' || ?2, ?, ?)`,
    [creator, handle, readSetting(db, 'keyPrice') ?? 0n, time],
  );
}

function applyTrade(db: Database, trade: Trade, time: number): void {
  const { creator, trader, token, price, total_amount: total } = trade;
  // An insert, since the registration may lie in a gap.
  db.run(
    `INSERT INTO creators
       (address, handle, search, supply, holder_count, price, volume, registered_at, last_trade_at)
     VALUES (?, ?, '@' || ?2, ?, ?, ?, ?, ?, ?7) ON CONFLICT DO UPDATE SET
       supply = ?3, holder_count = ?4, price = ?5, volume = plus(volume, ?6), last_trade_at = ?7`,
    [creator, trade.handle, trade.supply, trade.holder_count, trade.next_price, price, time],
  );
  const isBuy = trade.side === 'Buy';
  const invested = updateHolding(db, trade);
  addFlow(db, [trader, token, 'keys'], { [isBuy ? 'spent' : 'received']: total, invested });
  addToTotal(db, 'keyVolume', token, price);
  addToTotal(db, 'keyReserves', token, isBuy ? price : -price);
}

/** Returns the change in what the holding cost. A sale takes the average, as the contract does. */
function updateHolding(db: Database, trade: Trade): bigint {
  const { creator, trader, balance } = trade;
  const thisHolding = 'FROM holdings WHERE creator = ? AND holder = ?';
  const before = BigInt(
    db.find<{ cost: string }>(`SELECT cost ${thisHolding}`, [creator, trader])?.cost ?? 0,
  );
  const cost =
    trade.side === 'Buy'
      ? before + trade.total_amount
      : (before * BigInt(balance)) / BigInt(balance + trade.quantity);
  if (balance === 0) db.run(`DELETE ${thisHolding}`, [creator, trader]);
  else
    db.run('INSERT OR REPLACE INTO holdings VALUES (?, ?, ?, ?)', [creator, trader, balance, cost]);
  return cost - before;
}

const creatorOrders = {
  newest: 'seq DESC',
  price: `${largestFirst('price')}, seq`,
  volume: `${largestFirst('volume')}, seq`,
  holders: 'holder_count DESC, seq',
  traded: 'last_trade_at DESC, seq DESC',
};

/** Shorter words would match strangers' addresses by chance. */
const startOfAddress = /^[gc][a-d][a-z2-7]{4,54}$/;

function matches(word: string): Condition {
  return startOfAddress.test(word)
    ? ['instr(search, ?) OR instr(address, ?) = 1', word, word.toUpperCase()]
    : ['instr(search, ?)', word];
}

export function queryCreators(db: Database, params: Params['creators']): Wire<Reply<'creators'>> {
  const selection = {
    columns: `address, handle, name, supply, holder_count AS holderCount, price, volume,
      registered_at AS registeredAt, last_trade_at AS lastTradeAt`,
    from: 'creators',
    where: [[isCreatorShown] as const, ...searchWords(params.search).map(matches)],
    orderBy: creatorOrders[params.sort ?? 'newest'],
  };
  return selectPage(db, selection, params);
}

export function queryHolders(db: Database, params: Params['holders']): Reply<'holders'> {
  const where: Condition[] = [['creator = ?', params.creator]];
  const orderBy = 'keys DESC, holder';
  return selectPage(db, { columns: 'holder, keys', from: 'holdings', where, orderBy }, params);
}
