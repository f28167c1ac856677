// The browser's journal: records and the account queue are shared by all of the site's tabs.
import type { Live } from '#chain/live.ts';
import { createStore } from '#chain/store.ts';
import {
  type AccountQueue,
  createAccountQueue,
  type Journal,
} from '#client/transactions/journal.ts';
import { openRecordDatabase } from './database.ts';

export const records = openRecordDatabase();

/** Goes up whenever a record is written, in this tab or another. */
export const recordsRevision = createStore(0);

const noteChange = (): void => recordsRevision.set(recordsRevision.get() + 1);
const otherTabs = new BroadcastChannel('conviction.records');
otherTabs.addEventListener('message', noteChange);

const withinThisTab = createAccountQueue();

/** The browser frees a closed tab's lock. Where it grants none, sequence numbers still keep order. */
const queue: AccountQueue = (account, work) =>
  withinThisTab(account, async () => {
    let hasStarted = false;
    try {
      return await navigator.locks.request(`conviction.account.${account}`, () => {
        hasStarted = true;
        return work();
      });
    } catch (error) {
      if (hasStarted) throw error;
      return work();
    }
  });

export function browserJournal(live: Live): Journal {
  return {
    queue,
    store: {
      listUnknown: (account) => records.listUnknown(account),
      async put(record) {
        await records.put(record);
        noteChange();
        otherTabs.postMessage(null);
      },
    },
    onOutcome: (outcome) => live.applyOwn(outcome),
  };
}
