// Pools and the positions in them. A pool that was created in a gap is not listed until it is read
// from the contract, but the money that moves through it is counted.
import type { ChainEvent } from '#client/events/decode.ts';
import type { IndexedPool } from '#client/indexer/replies.ts';
import { minAmount, sumAmounts } from '#client/tokens/amounts.ts';
import type { Database } from '#services/sqlite/database.ts';
import type { EventData } from '../store/events.ts';
import { addFlow, addToTotal } from './money.ts';
import { addPool } from './pool-rows.ts';
import { countResults } from './rankings.ts';
import { saveSetting } from './settings.ts';

interface Pool {
  token: string;
  pot: string;
  stakes: string;
  disputer: string | null;
  winning_outcome: number | null;
}

function findPool(db: Database, id: bigint): Pool | undefined {
  return db.find('SELECT token, pot, stakes, disputer, winning_outcome FROM pools WHERE id = ?', [
    id,
  ]);
}

function setStatus(db: Database, id: bigint, status: IndexedPool['status']): void {
  db.run('UPDATE pools SET status = ? WHERE id = ?', [status, id]);
}

export function applyMarketsEvent(
  db: Database,
  { name, data, time }: ChainEvent,
  seq: number,
): void {
  switch (name) {
    case 'InitEvent':
      if ('base_token' in data) saveSetting(db, 'baseToken', data.base_token);
      return;
    case 'PoolCreatedEvent':
      return addPool(db, data, seq);
    case 'PredictionPlacedEvent':
      return stake(db, data);
    case 'OutcomeDisputedEvent':
      db.run('UPDATE pools SET disputer = ? WHERE id = ?', [data.user, data.pool_id]);
      setStatus(db, data.pool_id, 'Disputed');
      return addFlow(db, [data.user, data.token, 'markets'], {
        spent: data.bond,
        invested: data.bond,
      });
    case 'DisputeSettledEvent':
      return forfeitBond(db, data);
    case 'PoolResolvedEvent':
      return resolve(db, data, time);
    case 'WinningsClaimedEvent':
      return claim(db, data);
    case 'PoolCancelledEvent':
      return setStatus(db, data.pool_id, 'Cancelled');
    case 'PoolArchivedEvent':
      return setStatus(db, data.pool_id, 'Closed');
  }
}

function stake(db: Database, data: EventData<'PredictionPlacedEvent'>): void {
  const { pool_id: id, user, outcome, amount, token, stakes } = data;
  const isNew = !db.find('SELECT 1 FROM positions WHERE pool = ? AND user = ?', [id, user]);
  db.run(
    'INSERT INTO positions VALUES (?, ?, ?, ?) ON CONFLICT DO UPDATE SET amount = plus(amount, ?4)',
    [id, user, outcome, amount],
  );
  db.run(
    `INSERT INTO pools (id, stakes, pot, participants, token, in_base_token)
     VALUES (?, ?, ?, ?, ?, EXISTS (SELECT 1 FROM settings WHERE name = 'baseToken' AND value = ?5))
     ON CONFLICT DO UPDATE SET stakes = ?2, pot = ?3, participants = participants + ?4`,
    [id, stakes.join(), sumAmounts(stakes), isNew, token],
  );
  addFlow(db, [user, token, 'markets'], { spent: amount, invested: amount });
  addToTotal(db, 'poolVolume', token, amount);
  addToTotal(db, 'poolsLocked', token, amount);
}

function forfeitBond(db: Database, data: EventData<'DisputeSettledEvent'>): void {
  const pool = findPool(db, data.pool_id);
  if (!pool?.disputer) return;
  addFlow(db, [pool.disputer, pool.token, 'markets'], { invested: -data.forfeited_bond });
  addToTotal(db, 'poolFees', pool.token, data.forfeited_bond);
}

function resolve(db: Database, data: EventData<'PoolResolvedEvent'>, time: number): void {
  const { pool_id: id, outcome, fee } = data;
  const pool = findPool(db, id);
  setStatus(db, id, 'Resolved');
  const winningStake = BigInt(pool?.stakes.split(',')[outcome] ?? 0);
  // When nobody picked the outcome, everyone is refunded: no fee, no winner and no loser.
  if (!pool || winningStake === 0n) return;
  // The fee can pass the pot only where a gap hides stakes.
  const prize = BigInt(pool.pot) - minAmount(fee, BigInt(pool.pot));
  db.run(
    'UPDATE pools SET winning_outcome = ?, winning_stake = ?, prize = ?, decided_at = ? WHERE id = ?',
    [outcome, winningStake, prize, time, id],
  );
  const losers = db.all<{ user: string; amount: string }>(
    'SELECT user, amount FROM positions WHERE pool = ? AND outcome != ?',
    [id, outcome],
  );
  for (const { user, amount } of losers) {
    addFlow(db, [user, pool.token, 'markets'], { invested: -BigInt(amount) });
  }
  addToTotal(db, 'poolsLocked', pool.token, -fee);
  addToTotal(db, 'poolFees', pool.token, fee);
  countResults(db, id);
}

function claim(db: Database, data: EventData<'WinningsClaimedEvent'>): void {
  const { pool_id: id, user, token, amount, bond, dust } = data;
  // Losing stakes were written off when the pool was resolved.
  const redeemed = db.all<{ amount: string }>(
    'SELECT amount FROM positions WHERE pool = ? AND user = ? AND outcome = coalesce(?, outcome)',
    [id, user, findPool(db, id)?.winning_outcome],
  );
  const cost = bond + sumAmounts(redeemed.map((position) => BigInt(position.amount)));
  addFlow(db, [user, token, 'markets'], { received: amount, invested: -cost });
  addToTotal(db, 'poolsLocked', token, -(amount - bond + dust));
  addToTotal(db, 'poolFees', token, dust);
}
