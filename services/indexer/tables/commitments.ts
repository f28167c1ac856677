import type { ChainEvent } from '#client/events/decode.ts';
import type { Params } from '#client/indexer/params.ts';
import type { IndexedCommitment, Reply } from '#client/indexer/replies.ts';
import { minAmount } from '#client/tokens/amounts.ts';
import type { Database } from '../store/database.ts';
import { addFlow, addToTotal } from './money.ts';
import { type Condition, selectPage, type Wire } from './select.ts';

type Data<Name> = Extract<ChainEvent, { name: Name }>['data'];
type Status = IndexedCommitment['status'];

export function applyCommitmentsEvent(db: Database, { name, data, time }: ChainEvent): void {
  switch (name) {
    case 'CreateEvent':
      return create(db, data, time);
    case 'AllocateEvent':
    case 'DeallocateEvent':
      return update(db, data);
    case 'SettleEvent':
      return payOut(db, data, 'settled');
    case 'EarlyExitEvent':
      return payOut(db, data, 'early_exit');
    case 'CollectEvent':
      return payOut(db, data);
  }
}

function create(db: Database, data: Data<'CreateEvent'>, time: number): void {
  const { commitment_id: id, owner, asset_address: token, amount } = data;
  db.run(
    `INSERT INTO commitments (id, owner, token, amount, value, invested, created_at, expires_at)
     VALUES (?, ?, ?, ?, ?4, ?4, ?, ?)`,
    [id, owner, token, amount, time, data.expires_at],
  );
  addFlow(db, [owner, token, 'commitments'], { spent: amount, invested: amount });
  addToTotal(db, 'committed', token, amount);
}

function payOut(db: Database, data: Data<'SettleEvent'>, status?: Status): void {
  addFlow(db, [data.owner, data.asset_address, 'commitments'], { received: data.payout });
  update(db, data, status);
}

function update(
  db: Database,
  {
    commitment_id: id,
    owner,
    value,
  }: Pick<Data<'SettleEvent'>, 'commitment_id' | 'owner' | 'value'>,
  newStatus?: Status,
): void {
  const before = db.find<{ token: string; value: string; invested: string; status: Status }>(
    'SELECT token, value, invested, status FROM commitments WHERE id = ?',
    [id],
  );
  // It may have been created in a gap.
  if (!before) return;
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

export function queryCommitments(
  db: Database,
  params: Params['commitments'],
): Wire<Reply<'commitments'>> {
  const columns =
    'id, owner, token, amount, value, status, created_at AS createdAt, expires_at AS expiresAt';
  const where: Condition[] = [
    ['status = ?', params.status],
    ['owner = ?', params.owner],
  ];
  return selectPage(db, { columns, from: 'commitments', where, orderBy: 'seq DESC' }, params);
}
