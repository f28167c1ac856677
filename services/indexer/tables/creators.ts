import type { ChainEvent } from '#client/events/decode.ts';
import type { CreatorView, Profile } from '#client/generated/keys.ts';
import { searchable } from '#client/indexer/search.ts';
import { nextPrice } from '#client/keys/quote.ts';
import type { Database } from '#services/sqlite/database.ts';
import { costAfter, creatorNumber, setHolding, type Trade } from './holdings.ts';
import { addFlow, addToTotal } from './money.ts';
import { readSetting, saveSetting } from './settings.ts';

export function applyKeysEvent(db: Database, { name, data, time }: ChainEvent): void {
  switch (name) {
    case 'CreatorRegisteredEvent':
      return addCreator(db, data, time);
    case 'ProfileSetEvent':
      return setProfile(db, data.creator, data);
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
    `INSERT OR IGNORE INTO creators (address, handle, search, price, registered_at, is_shown)
     VALUES (?, ?, '@' || ?2, ?, ?, ?1 NOT IN hidden_creators)`,
    [creator, handle, readSetting(db, 'keyPrice') ?? 0n, time],
  );
}

function setProfile(db: Database, creator: string, { name, bio }: Profile): void {
  db.run(
    "UPDATE creators SET name = ?, bio = ?, search = '@' || handle || ' ' || ? WHERE address = ?",
    [name, bio, searchable(name), creator],
  );
}

function applyTrade(db: Database, trade: Trade, time: number): void {
  const { creator, trader, token, price, total_amount: total } = trade;
  // An insert, since the registration may lie in a gap.
  db.run(
    `INSERT INTO creators
       (address, handle, search, supply, holder_count, price, volume, registered_at, last_trade_at, is_shown)
     VALUES (?, ?, '@' || ?2, ?, ?, ?, ?, ?, ?7, ?1 NOT IN hidden_creators) ON CONFLICT DO UPDATE SET
       supply = ?3, holder_count = ?4, price = ?5, volume = plus(volume, ?6), last_trade_at = ?7`,
    [creator, trade.handle, trade.supply, trade.holder_count, trade.next_price, price, time],
  );
  const isBuy = trade.side === 'Buy';
  const invested = setHolding(db, creator, trader, trade.balance, (cost) => costAfter(trade, cost));
  addFlow(db, [trader, token, 'keys'], { [isBuy ? 'spent' : 'received']: total, invested });
  addToTotal(db, 'keyVolume', token, price);
  addToTotal(db, 'keyReserves', token, isBuy ? price : -price);
}

export function adoptCreator(db: Database, real: CreatorView): void {
  const { creator, handle, profile, supply, holder_count, volume, last_trade_at } = real;
  const isCurrent = db.find('SELECT 1 FROM creators WHERE address = ? AND volume = ?', [
    creator,
    volume,
  ]);
  addCreator(db, real, 0);
  // Each trade adds to the volume, so the holders can be wrong only where it differs.
  if (!isCurrent)
    db.run('INSERT OR IGNORE INTO doubted_creators VALUES (?)', [creatorNumber(db, creator)]);
  setProfile(db, creator, profile);
  db.run(
    `UPDATE creators SET handle = ?, supply = ?, holder_count = ?, price = ?, volume = ?,
       registered_at = ?, last_trade_at = ? WHERE address = ?`,
    [
      handle,
      supply,
      holder_count,
      nextPrice(real),
      volume,
      real.registered_at,
      last_trade_at || null,
      creator,
    ],
  );
}
