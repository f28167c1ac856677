// Events as RPC gave them.
import type { ChainEvent } from '#client/events/decode.ts';
import type { RawEvent } from '#client/rpc/replies.ts';
import type { Database } from './database.ts';

export type StoredEvent = RawEvent;
export type NumberedEvent = [seq: number, event: ChainEvent];
export type EventRow = Omit<StoredEvent, 'topic'> & { topic: string };

export const eventColumns = `
  events.id, events.ledger, strftime('%FT%TZ', events.time, 'unixepoch') AS ledgerClosedAt,
  events.contract AS contractId, events.tx_hash AS txHash, events.topics AS topic, events.value`;

export function parseTopics<Row extends EventRow>(row: Row): Omit<Row, 'topic'> & StoredEvent {
  return { ...row, topic: JSON.parse(row.topic) as string[] };
}

/** Returns its `seq`. */
export function insertEvent(db: Database, event: ChainEvent): number {
  const { id, ledger, time, address, txHash, raw, name } = event;
  return db.run(
    `INSERT INTO events (id, ledger, time, contract, tx_hash, topics, value, name)
     VALUES (?, ?, ?, ?, ?, ?, ?, ?)`,
    [id, ledger, time, address, txHash, JSON.stringify(raw.topics), raw.value, name],
  );
}

/** Oldest first, in batches, so the caller may write meanwhile. */
export function* storedBatches(
  db: Database,
  which: 'all' | 'undecoded',
): Generator<(StoredEvent & { seq: number })[]> {
  const sql = `SELECT seq, ${eventColumns} FROM events
    WHERE seq > ? ${which === 'all' ? '' : 'AND name IS NULL'} ORDER BY seq LIMIT 1000`;
  for (let after: number | undefined = 0; after !== undefined;) {
    const rows: (EventRow & { seq: number })[] = db.all(sql, [after]);
    yield rows.map(parseTopics);
    after = rows.at(-1)?.seq;
  }
}

export function countEvents(db: Database): { stored: number; undecoded: number } {
  return db.get(
    `SELECT coalesce(max(seq), 0) AS stored,
       (SELECT count(*) FROM events WHERE name IS NULL) AS undecoded
     FROM events`,
  );
}
