import type { Live } from '#chain/live.ts';
import type { Store } from '#chain/store.ts';
import type { Chain } from '#client/chain.ts';
import { resume } from '#client/transactions/journal.ts';
import { belongsTo, predatesReset } from '#client/transactions/records.ts';
import { browserJournal } from './journal.ts';
import { keepRecord, records, recordsRevision } from './records.ts';

/** Marks them now, since the new network's ledger numbers will pass the old ones in time. */
async function setAsideOldRecords(chain: Chain, live: Live, account: string): Promise<void> {
  const head = await new Promise<{ ledger: number; time: number }>((resolve) => {
    const check = (): void => {
      const known = live.head.get();
      if (!known) return;
      unsubscribe();
      resolve(known);
    };
    const unsubscribe = live.head.subscribe(check);
    check();
  });
  for (const record of await records.list(account)) {
    if (belongsTo(chain, record) && predatesReset(record, head))
      await keepRecord({ ...record, isSetAside: true });
  }
}

/** While `account` is connected: counts its unknown transactions, and follows those left behind. */
export async function trackAccount(
  chain: Chain,
  live: Live,
  account: string,
  pendingCount: Store<number>,
  signal: AbortSignal,
): Promise<void> {
  if (signal.aborted) return;
  let isResuming = false;
  async function check(): Promise<void> {
    const unknown = (await records.listUnknown(account)).filter((record) =>
      belongsTo(chain, record),
    );
    if (signal.aborted) return;
    pendingCount.set(unknown.length);
    if (unknown.length === 0 || isResuming) return;
    // This waits its turn behind whichever tab is following them, and takes over if that tab closes.
    isResuming = true;
    await resume(chain, browserJournal(live), account, { signal, patienceMs: Infinity }).finally(
      () => {
        isResuming = false;
      },
    );
  }
  await setAsideOldRecords(chain, live, account);
  if (signal.aborted) return;
  signal.addEventListener(
    'abort',
    recordsRevision.subscribe(() => void check()),
  );
  await check();
}
