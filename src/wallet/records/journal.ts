// The browser's journal: records and the account queue are shared by all of the site's tabs.
import type { Live } from '#chain/live.ts';
import {
  type AccountQueue,
  createAccountQueue,
  type Journal,
} from '#client/transactions/journal.ts';
import { keepRecord, records } from './records.ts';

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
      put: keepRecord,
    },
    onOutcome: (outcome) => live.applyOwn(outcome),
  };
}
