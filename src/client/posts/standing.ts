// What the ledger says of someone now. Each read throws when RPC cannot say, and none guesses.
import type { Chain } from '../chain.ts';
import { RpcError } from '../errors/errors.ts';
import { readAccount } from '../ledger/accounts.ts';
import type { LedgerStamp } from '../rpc/progress.ts';
import { sleep } from '../sleep.ts';
import { quorumOf } from '../transactions/quorum.ts';

/** Beyond two ledgers: for a ledger to reach RPC, and for clocks that differ a little. */
const SLACK_MS = 5000;
const CATCH_UP_PAUSES_MS = [100, 200, 400, 600, 700];

export interface Recency {
  /** Unix milliseconds. */
  now: () => number;
  /** A ledger that is known to have closed. */
  atLeast?: number;
}

/**
 * The latest ledger, provided that it is recent. Later reads of `chain` take no older answer.
 * Where ledgers close on demand, their age says nothing.
 */
export async function requireRecentLedger(
  chain: Chain,
  { now, atLeast = 0 }: Recency,
): Promise<LedgerStamp> {
  const maxAgeMs = chain.ledgerCloseMs > 0 ? 2 * chain.ledgerCloseMs + SLACK_MS : Infinity;
  const pausesMs = [...CATCH_UP_PAUSES_MS];
  for (;;) {
    const { latestLedger: ledger, latestLedgerCloseTime: time } = await chain.rpc.getHealth();
    const ageMs = now() - time * 1000;
    if (ledger >= atLeast && ageMs <= maxAgeMs) return { ledger, time };
    const pauseMs = pausesMs.shift();
    if (pauseMs === undefined) {
      const details = `its latest ledger, ${ledger}, closed ${Math.round(ageMs / 1000)} s ago`;
      throw new RpcError(details, { isTransient: true, holdUp: 'behind' });
    }
    await sleep(pauseMs);
  }
}

/** The keys that could each, with no other, trade for `address`. Undefined if it has no account. */
export async function readSoleKeys(chain: Chain, address: string): Promise<string[] | undefined> {
  const { account } = await readAccount(chain, address);
  if (!account) return undefined;
  const { needed, weights } = quorumOf(address, account, { type: 'invokeHostFunction' });
  return [...weights].flatMap(([key, weight]) => (weight >= needed ? [key] : []));
}
