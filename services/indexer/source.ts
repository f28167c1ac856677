// Asking RPC for what comes next, and finding out why when it refuses.
import { read } from '#client/calls/read.ts';
import type { Chain } from '#client/chain.ts';
import {
  deploymentFilters,
  type EventPage,
  isOutOfRange,
  readEventPage,
} from '#client/events/pages.ts';
import { instanceKey } from '#client/ledger/ledger-keys.ts';
import { laggingFailure } from '#client/rpc/failures.ts';
import type { Gap, Progress } from './store/progress.ts';

export interface NextPage {
  page: EventPage;
  /** What had to be skipped to reach it. */
  gap?: Gap;
}

/** The network no longer has the deployment that the index describes. */
export class NetworkResetError extends Error {
  override readonly name = 'NetworkResetError';
}

/** A minute: twice what a node may trail by and still call itself healthy. */
const MAX_LAG_LEDGERS = 12;

/** Returns the ledger of the deployment, which must be the recorded one once there is one. */
export async function verifyDeployment(
  chain: Chain,
  { ledger, deployLedger: expected }: Pick<Progress, 'ledger' | 'deployLedger'>,
): Promise<number> {
  const { data, latestLedger } = await chain.readEntry(instanceKey(chain.access.address));
  if (!data) {
    const known = Math.max(ledger, expected ?? 0);
    if (latestLedger < (expected ?? 0) && known - latestLedger <= MAX_LAG_LEDGERS)
      throw laggingFailure('getLedgerEntries', latestLedger, known);
    throw new NetworkResetError('The contracts are not on this network. It may have been reset.');
  }
  const deployLedger = await read(chain, chain.access.get_deploy_ledger());
  if (expected === null || deployLedger === expected) return deployLedger;
  throw new NetworkResetError('The network was reset, and the contracts were deployed again.');
}

export async function readNextPage(
  chain: Chain,
  { cursor, ledger, deployLedger }: Progress,
  pageSize: number,
): Promise<NextPage> {
  const filters = deploymentFilters(chain);
  const firstLedger = cursor ? ledger + 1 : (deployLedger ?? 1);
  try {
    const start = cursor ? { cursor } : { startLedger: firstLedger };
    return { page: await readEventPage(chain, start, filters, pageSize) };
  } catch (error) {
    if (!isOutOfRange(error)) throw error;
    await verifyDeployment(chain, { ledger, deployLedger });
    const { oldestLedger } = await chain.rpc.getHealth();
    // The cursor is ahead of this server, which trails the one that answered before.
    if (oldestLedger < firstLedger) throw error;
    const page = await readEventPage(chain, { startLedger: oldestLedger }, filters, pageSize);
    if (oldestLedger === firstLedger) return { page };
    return { page, gap: { firstLedger, lastLedger: oldestLedger - 1 } };
  }
}
