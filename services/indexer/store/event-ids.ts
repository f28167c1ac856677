// RPC's ids of events, which are its cursors too. As text they sort in the order of the events.
import { cursorLedger, type EventPage } from '#client/events/pages.ts';

/** Transactions count from 1, and operations and their events from 0. */
export function eventId(
  ledger: number,
  transaction: number,
  operation: number,
  part: number,
): string {
  const position = (BigInt(ledger) << 32n) + BigInt(transaction * 2 ** 12 + operation);
  return `${String(position).padStart(19, '0')}-${String(part).padStart(10, '0')}`;
}

/** A full page may end in the middle of a ledger, on its last event. */
export function lastWholeLedger({ cursor, events }: EventPage): number {
  return cursorLedger(cursor) - (cursor === events.at(-1)?.id ? 1 : 0);
}

/** Without what came after `ledger`. */
export function endingAt(ledger: number, page: EventPage): EventPage {
  if (cursorLedger(page.cursor) <= ledger) return page;
  const cursor = eventId(ledger, 2 ** 20 - 1, 2 ** 12 - 1, 2 ** 32 - 1);
  return { ...page, cursor, events: page.events.filter(({ id }) => id < cursor) };
}
