// Apart from the journal, so that a page can list records without the code that follows them.
import { createStore } from '#chain/store.ts';
import type { TransactionRecord } from '#client/transactions/records.ts';
import { openRecordDatabase } from './database.ts';

export const records = openRecordDatabase();

/** Goes up whenever a record is written, in this tab or another. */
export const recordsRevision = createStore(0);

const noteChange = (): void => recordsRevision.set(recordsRevision.get() + 1);
const otherTabs = new BroadcastChannel('conviction.records');
otherTabs.addEventListener('message', noteChange);

export async function keepRecord(record: TransactionRecord): Promise<void> {
  await records.put(record);
  noteChange();
  otherTabs.postMessage(null);
}
