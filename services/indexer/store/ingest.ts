// The ways in which events change the index: the next page, part of a gap, and a replay.
import { type ChainEvent, decodeEvent } from '#client/events/decode.ts';
import type { EventPage } from '#client/events/pages.ts';
import type { Network } from '#client/rpc/network.ts';
import type { Database } from '#services/sqlite/database.ts';
import { applyCommitmentsEvent } from '../tables/commitments.ts';
import { applyKeysEvent } from '../tables/creators.ts';
import { addToFeeds } from '../tables/feeds.ts';
import { applyAccessEvent } from '../tables/hidden.ts';
import { applyTipOrFeeEvent } from '../tables/money.ts';
import { endPools } from '../tables/pool-rows.ts';
import { applyMarketsEvent } from '../tables/pools.ts';
import { expireResults } from '../tables/rankings.ts';
import { indexTerms } from '../tables/terms.ts';
import { lastWholeLedger } from './event-ids.ts';
import {
  insertEvents,
  isStored,
  type NumberedEvent,
  storedBatches,
  undecodedEvents,
} from './events.ts';
import { addGap, type Gap, readProgress } from './progress.ts';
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
  indexTerms(db);
}

/** Stores the events, all that follows from them and the cursor in one transaction. */
export function ingest(db: Database, page: EventPage, gap?: Gap): void {
  db.transaction(() => {
    const before = readProgress(db);
    const cursor = before.cursor ?? '';
    if (page.cursor < cursor) return;
    if (gap) {
      addGap(db, gap);
      db.run('UPDATE progress SET is_state_read = 0');
    }
    const time = Math.max(before.time, page.latestLedgerCloseTime);
    expireResults(db, before.time, time);
    endPools(db, time);
    db.run('UPDATE progress SET cursor = ?, ledger = ?, time = ?', [
      page.cursor,
      lastWholeLedger(page),
      time,
    ]);
    const unseen = page.events.filter(({ id }) => id > cursor);
    derive(db, insertEvents(db, unseen));
  });
}

/** Takes `found`, with all its `events`, out of `gap`. They count from the next replay. */
export function fillGap(db: Database, gap: Gap, found: Gap, events: ChainEvent[]): void {
  db.transaction(() => {
    db.run('DELETE FROM gaps WHERE first_ledger = ?', [gap.firstLedger]);
    addGap(db, { ...gap, lastLedger: found.firstLedger - 1 });
    addGap(db, { ...gap, firstLedger: found.lastLedger + 1 });
    // A gap can begin in a ledger that was read in part.
    const unseen = events.filter((event) => !isStored(db, event));
    insertEvents(db, unseen);
    if (unseen.length > 0) db.run('UPDATE progress SET needs_replay = 1');
  });
}

/** Whether this release can read an event that an earlier one had to keep raw. */
export function canDecodeMore(db: Database, network: Network): boolean {
  for (const event of undecodedEvents(db)) if (decodeEvent(network, event).name) return true;
  return false;
}

/** Makes every derived table again from the stored events. */
export function replay(db: Database, network: Network): void {
  db.transaction(() => {
    db.exec(`INSERT OR IGNORE INTO former_words SELECT id, question, search FROM pools WHERE has_price_rule;
             DELETE FROM settings WHERE name != 'baseToken'`);
    for (const table of derivedTables) db.exec(`DELETE FROM ${table}`);
    for (const batch of storedBatches(db)) {
      const events = batch.map(([seq, raw]): NumberedEvent => [seq, decodeEvent(network, raw)]);
      for (const [seq, { name }] of events) {
        db.run('UPDATE events SET name = ?1 WHERE seq = ?2 AND name IS NOT ?1', [name, seq]);
      }
      derive(db, events);
    }
    db.exec(`DELETE FROM former_words;
             UPDATE progress SET is_built = 1, needs_replay = 0, is_state_read = 0`);
  });
}
