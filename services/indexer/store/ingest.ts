// The two ways in which the index changes: a page from RPC, and a replay of what is stored.
import { decodeEvent } from '#client/events/decode.ts';
import { cursorLedger, type EventPage } from '#client/events/pages.ts';
import type { Network } from '#client/rpc/network.ts';
import { applyCommitmentsEvent } from '../tables/commitments.ts';
import { applyKeysEvent } from '../tables/creators.ts';
import { addToFeeds } from '../tables/feeds.ts';
import { applyAccessEvent } from '../tables/hidden.ts';
import { applyTipOrFeeEvent } from '../tables/money.ts';
import { applyMarketsEvent } from '../tables/pools.ts';
import { expireResults } from '../tables/rankings.ts';
import type { Database } from './database.ts';
import { insertEvent, type NumberedEvent, storedBatches } from './events.ts';
import { type Gap, readProgress } from './progress.ts';
import { derivedTables } from './schema.ts';

function derive(db: Database, events: NumberedEvent[]): void {
  for (const [seq, event] of events) {
    if (event.contract === 'access') applyAccessEvent(db, event);
    if (event.contract === 'keys') applyKeysEvent(db, event);
    if (event.contract === 'markets') applyMarketsEvent(db, event, seq);
    if (event.contract === 'commitments') applyCommitmentsEvent(db, event);
    applyTipOrFeeEvent(db, event);
  }
  addToFeeds(db, events);
}

/** A full page may end in the middle of a ledger, on its last event. */
export function lastWholeLedger({ cursor, events }: EventPage): number {
  return cursorLedger(cursor) - (cursor === events.at(-1)?.id ? 1 : 0);
}

/** Stores the events, all that follows from them and the cursor in one transaction. */
export function ingest(db: Database, page: EventPage, gap?: Gap): void {
  db.transaction(() => {
    const before = readProgress(db);
    const cursor = before.cursor ?? '';
    if (page.cursor < cursor) return;
    if (gap) db.run('INSERT OR IGNORE INTO gaps VALUES (?, ?)', [gap.firstLedger, gap.lastLedger]);
    const time = Math.max(before.time, page.latestLedgerCloseTime);
    expireResults(db, before.time, time);
    db.run('UPDATE progress SET cursor = ?, ledger = ?, time = ?', [
      page.cursor,
      lastWholeLedger(page),
      time,
    ]);
    const unseen = page.events.filter(({ id }) => id > cursor);
    derive(
      db,
      unseen.map((event) => [insertEvent(db, event), event]),
    );
  });
}

/** Whether this release can read an event that an earlier one had to keep raw. */
export function canDecodeMore(db: Database, network: Network): boolean {
  for (const batch of storedBatches(db, 'undecoded')) {
    if (batch.some((event) => decodeEvent(network, event).name)) return true;
  }
  return false;
}

/** Makes every derived table again from the stored events. */
export function replay(db: Database, network: Network): void {
  db.transaction(() => {
    for (const table of derivedTables) db.exec(`DELETE FROM ${table}`);
    for (const batch of storedBatches(db, 'all')) {
      const events = batch.map((each): NumberedEvent => [each.seq, decodeEvent(network, each)]);
      for (const [seq, { name }] of events) {
        db.run('UPDATE events SET name = ?1 WHERE seq = ?2 AND name IS NOT ?1', [name, seq]);
      }
      derive(db, events);
    }
  });
}
