// Who holds each creator's keys, and what they cost.
import type { Params } from '#client/indexer/params.ts';
import type { Reply } from '#client/indexer/replies.ts';
import type { Database } from '#services/sqlite/database.ts';
import type { EventData } from '../store/events.ts';
import { type Selection, selectPage } from './select.ts';
import { readTally } from './tallies.ts';

export type Trade = EventData<'KeysTradedEvent'>;

/** A sale takes the average, as the contract does. */
export function costAfter({ side, balance, quantity, total_amount }: Trade, cost: bigint): bigint {
  if (side === 'Buy') return cost + total_amount;
  return (cost * BigInt(balance)) / BigInt(balance + quantity);
}

/** Holdings name a creator by this number, which halves their size. 0 is nobody's. */
export function creatorNumber(db: Database, address: string): number {
  return (
    db.find<{ seq: number }>('SELECT seq FROM creators WHERE address = ?', [address])?.seq ?? 0
  );
}

/** Returns the change in what the holding cost. */
export function setHolding(
  db: Database,
  address: string,
  holder: string,
  keys: number,
  newCost: (before: bigint) => bigint,
): bigint {
  const creator = creatorNumber(db, address);
  const thisHolding = 'FROM holdings WHERE creator = ? AND holder = ?';
  const before = BigInt(
    db.find<{ cost: string }>(`SELECT cost ${thisHolding}`, [creator, holder])?.cost ?? 0,
  );
  const cost = newCost(before);
  const upsert =
    'INSERT INTO holdings VALUES (?, ?, ?, ?) ON CONFLICT DO UPDATE SET keys = ?3, cost = ?4';
  if (keys === 0) db.run(`DELETE ${thisHolding}`, [creator, holder]);
  else db.run(upsert, [creator, holder, keys, cost]);
  return cost - before;
}

export function queryHolders(db: Database, params: Params['holders']): Reply<'holders'> {
  const creator = creatorNumber(db, params.creator);
  const selection: Selection = {
    columns: 'holder, keys',
    from: 'holdings INDEXED BY holdings_by_keys',
    where: [['creator = ?', creator]],
    orderBy: 'keys DESC, holder',
    total: readTally(db, `holders/${creator}`),
  };
  return selectPage(db, selection, params);
}
