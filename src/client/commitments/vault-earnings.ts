import { read } from '../calls/read.ts';
import type { Chain } from '../chain.ts';
import { type History, readEvents } from '../indexer/history.ts';
import { askVault, MOST_CREDIBLE_MULTIPLE } from './valuation.ts';
import { vaultAt } from './vault-spec.ts';

export interface VaultEarnings {
  /** Unix seconds: when the first allocation to it was made. */
  since: number;
  /** What the shares of that allocation have gained, by the vault's word, if it can be believed. */
  gainBps: bigint | undefined;
}

/** Null for a vault that no commitment is known to have used. */
export async function readVaultEarnings(
  chain: Chain,
  vault: string,
): Promise<History<VaultEarnings | null>> {
  const history = await readEvents(chain, { feed: `vault/${vault}`, order: 'oldest', limit: 1 });
  const [first] = history.data.items;
  if (first?.name !== 'AllocateEvent') return { ...history, data: null };
  const { shares, amount } = first.data;
  const worth = await askVault(read(chain, vaultAt(vault).preview_redeem({ shares })));
  const isCredible = worth !== undefined && worth >= 0n && worth <= amount * MOST_CREDIBLE_MULTIPLE;
  const gainBps = isCredible ? ((worth - amount) * 10_000n) / amount : undefined;
  return { ...history, data: { since: first.time, gainBps } };
}
