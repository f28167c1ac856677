// Friendbot answers once its own server has the account, which can be seconds before ours does.
import type { EntryLookup } from '../rpc/entries.ts';
import type { Network } from '../rpc/network.ts';
import { sleep } from '../sleep.ts';
import { accountKey } from './ledger-keys.ts';

/** RPC calls itself unhealthy when it is further behind than this. */
const WAIT_MS = 30_000;
const POLL_MS = 200;

/** By address. It belongs to no one connection, since funding takes none. */
const expected = new Map<string, { ledger: number; until: number }>();

/** `ledger` is the one that funded the account, or 0 when that is not known. */
export function expectAccount(address: string, ledger: number): void {
  const now = performance.now();
  for (const [each, { until }] of expected) if (until < now) expected.delete(each);
  expected.set(address, { ledger, until: now + WAIT_MS });
}

export async function readAccountEntry(network: Network, address: string): Promise<EntryLookup> {
  for (;;) {
    const { ledger = 0, until = 0 } = expected.get(address) ?? {};
    const entry = await network.readEntry(accountKey(address));
    const hasArrived = entry.data !== undefined && entry.latestLedger >= ledger;
    if (hasArrived || performance.now() > until) return entry;
    await sleep(POLL_MS);
  }
}
