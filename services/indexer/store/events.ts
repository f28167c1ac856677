// Events, stored so that each can be given back as RPC gave it.
import type { ChainEvent } from '#client/events/decode.ts';
import type { RawEvent } from '#client/rpc/replies.ts';
import type { Database } from '#services/sqlite/database.ts';
import { pack, unpack } from './packing.ts';

export type NumberedEvent = [seq: number, event: ChainEvent];
export type EventData<Name> = Extract<ChainEvent, { name: Name }>['data'];
export type EventRow = Omit<RawEvent, 'topic' | 'value'> & { body: Uint8Array };

export const eventColumns = `
  format('%019d-%010d', operation, part) AS id, operation >> 32 AS ledger,
  strftime('%FT%TZ', events.time, 'unixepoch') AS ledgerClosedAt,
  (SELECT address FROM contracts WHERE contracts.id = contract) AS contractId,
  lower(hex(tx_hash)) AS txHash, body`;

export function toRawEvent(row: EventRow): RawEvent {
  const { id, ledger, ledgerClosedAt, contractId, txHash, body } = row;
  const { topic, value } = unpack(body);
  return { id, ledger, ledgerClosedAt, contractId, txHash, topic, value };
}

/** Each of `events` must be new. */
export function insertEvents(db: Database, events: ChainEvent[]): NumberedEvent[] {
  for (const address of new Set(events.map((event) => event.address))) {
    db.run('INSERT OR IGNORE INTO contracts (address) VALUES (?)', [address]);
  }
  return events.map((event) => {
    const { id, time, address, txHash, raw, name } = event;
    const body = pack({ topic: raw.topics, value: raw.value });
    const seq = db.run(
      `INSERT INTO events (operation, part, time, contract, name, tx_hash, body)
       VALUES (?, ?, ?, (SELECT id FROM contracts WHERE address = ?), ?, unhex(?), ?)`,
      [...id.split('-'), time, address, name, txHash, body],
    );
    return [seq, event];
  });
}

export function isStored(db: Database, { id }: ChainEvent): boolean {
  const sql = 'SELECT 1 FROM events WHERE operation = ? AND part = ?';
  return db.find(sql, id.split('-')) !== undefined;
}

/** In the order in which they happened, and in batches, so that the caller may write meanwhile. */
export function* storedBatches(db: Database): Generator<[seq: number, event: RawEvent][]> {
  const sql = `SELECT seq, ${eventColumns} FROM events
    WHERE (operation, part) > (?, ?) ORDER BY operation, part LIMIT 1000`;
  for (let after: string | undefined = '0-0'; after !== undefined;) {
    const rows: (EventRow & { seq: number })[] = db.all(sql, after.split('-'));
    yield rows.map((row) => [row.seq, toRawEvent(row)]);
    after = rows.at(-1)?.id;
  }
}

export function* undecodedEvents(db: Database): Generator<RawEvent> {
  const sql = `SELECT seq, ${eventColumns} FROM events WHERE seq > ? AND name IS NULL ORDER BY seq`;
  type Row = (EventRow & { seq: number }) | undefined;
  for (let row: Row = db.find(sql, [0]); row; row = db.find(sql, [row.seq])) yield toRawEvent(row);
}

export function countEvents(db: Database): { stored: number; undecoded: number } {
  return db.get(
    `SELECT (SELECT coalesce(max(seq), 0) FROM events) AS stored,
       (SELECT count(*) FROM events WHERE name IS NULL) AS undecoded`,
  );
}
