import type { ChainEvent } from '#client/events/decode.ts';
import type { Commitment } from '#client/generated/commitments.ts';
import type { Params } from '#client/indexer/params.ts';
import { commitmentStatuses, type IndexedCommitment, type Reply } from '#client/indexer/replies.ts';
import { minAmount } from '#client/tokens/amounts.ts';
import type { Database } from '#services/sqlite/database.ts';
import type { EventData } from '../store/events.ts';
import { addFlow, addToTotal } from './money.ts';
import { type Condition, selectPage, type Wire } from './select.ts';
import { sumTallies } from './tallies.ts';

type Status = IndexedCommitment['status'];

export function applyCommitmentsEvent(db: Database, { name, data, time }: ChainEvent): void {
  switch (name) {
    case 'CreateEvent':
      return create(db, data, time);
    case 'AllocateEvent':
    case 'DeallocateEvent':
      return update(db, data);
    case 'HandOverEvent':
      return followOwner(db, data.commitment_id, data.owner);
    case 'SettleEvent':
      return payOut(db, data, 'settled');
    case 'EarlyExitEvent':
      return payOut(db, data, 'early_exit');
    case 'CollectEvent':
      return payOut(db, data);
  }
}

function create(db: Database, data: EventData<'CreateEvent'>, time: number): void {
  const { commitment_id: id, owner, asset_address: token, amount } = data;
  db.run(
    `INSERT INTO commitments (id, owner, token, amount, value, invested, created_at, expires_at)
     VALUES (?, ?, ?, ?, ?4, ?4, ?, ?)`,
    [id, owner, token, amount, time, data.expires_at],
  );
  addFlow(db, [owner, token, 'commitments'], { spent: amount, invested: amount });
  addToTotal(db, 'committed', token, amount);
}

/** Its cost goes with it, so its whole profit or loss is the holder's. No price for it is known. */
function followOwner(db: Database, id: string, owner: string): void {
  const before = db.find<Record<'owner' | 'token' | 'amount' | 'invested', string>>(
    'SELECT owner, token, amount, invested FROM commitments WHERE id = ? AND owner != ?',
    [id, owner],
  );
  if (!before) return;
  const [spent, invested] = [BigInt(before.amount), BigInt(before.invested)];
  addFlow(db, [before.owner, before.token, 'commitments'], { spent: -spent, invested: -invested });
  addFlow(db, [owner, before.token, 'commitments'], { spent, invested });
  db.run('UPDATE commitments SET owner = ? WHERE id = ?', [owner, id]);
}

function payOut(db: Database, data: EventData<'SettleEvent'>, status?: Status): void {
  addFlow(db, [data.owner, data.asset_address, 'commitments'], { received: data.payout });
  update(db, data, status);
}

function update(
  db: Database,
  {
    commitment_id: id,
    owner,
    value,
  }: Pick<EventData<'SettleEvent'>, 'commitment_id' | 'owner' | 'value'>,
  newStatus?: Status,
): void {
  const before = db.find<{ token: string; value: string; invested: string; status: Status }>(
    'SELECT token, value, invested, status FROM commitments WHERE id = ?',
    [id],
  );
  // It may have been created in a gap.
  if (!before) return;
  // It may also have changed hands in one.
  followOwner(db, id, owner);
  const status = newStatus ?? before.status;
  // Once it is closed, only what is left in vaults is still invested.
  const wasInvested = BigInt(before.invested);
  const invested = status === 'active' ? wasInvested : minAmount(wasInvested, value);
  db.run('UPDATE commitments SET value = ?, invested = ?, status = ? WHERE id = ?', [
    value,
    invested,
    status,
    id,
  ]);
  addFlow(db, [owner, before.token, 'commitments'], { invested: invested - wasInvested });
  const wasLocked = before.status === 'active' ? BigInt(before.value) : 0n;
  addToTotal(db, 'committed', before.token, (status === 'active' ? value : 0n) - wasLocked);
}

/** For one that was active when it was last heard of. */
export function adoptCommitment(db: Database, real: Commitment): void {
  const { commitment_id, owner, asset_address, current_value: value, status } = real;
  const isActive = db.find("SELECT 1 FROM commitments WHERE id = ? AND status = 'active'", [
    commitment_id,
  ]);
  if (!isActive) return;
  addFlow(db, [owner, asset_address, 'commitments'], { received: real.paid_out });
  update(db, { commitment_id, owner, value }, status as Status);
}

export function queryCommitments(
  db: Database,
  params: Params['commitments'],
): Wire<Reply<'commitments'>> {
  const columns =
    'id, owner, token, amount, value, status, created_at AS createdAt, expires_at AS expiresAt';
  const where: Condition[] = [
    [params.id ? '+status = ?' : 'status = ?', params.status],
    ['owner = ?', params.owner],
    // Ids are hexadecimal, so this range holds those that start so, and the index on `id` serves it.
    ['id >= ? AND id < ?', params.id, `${params.id}g`],
  ];
  const statuses = params.status ? [params.status] : commitmentStatuses;
  const total = params.owner || params.id ? undefined : sumTallies(db, 'commitments', statuses);
  const from = params.owner ? 'commitments INDEXED BY commitments_by_owner' : 'commitments';
  return selectPage(db, { columns, from, where, orderBy: 'seq DESC', total }, params);
}
