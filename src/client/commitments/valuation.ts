// What commitments are worth now. Each vault is asked on its own, because one that burns the whole
// budget would take down any read that asks several.
import { read } from '../calls/read.ts';
import { RpcError } from '../errors/errors.ts';
import type { Allocation, Commitment } from '../generated/commitments.ts';
import type { Network } from '../rpc/network.ts';
import { sumAmounts } from '../tokens/amounts.ts';
import { vaultAt } from './vault-spec.ts';

/** A vault that claims more than this many times a commitment's whole principal is not believed. */
export const MOST_CREDIBLE_MULTIPLE = 1000n;

export interface Holding extends Allocation {
  /** By the vault's own word. Undefined when it gives none that can be believed. */
  worth: bigint | undefined;
}

export interface ValuedCommitment extends Commitment {
  allocations: Holding[];
}

/** Undefined when the vault is at fault. An RPC outage throws, since it says nothing of the vault. */
export async function askVault<Answer>(ask: Promise<Answer>): Promise<Answer | undefined> {
  try {
    return await ask;
  } catch (error) {
    if (error instanceof RpcError) throw error;
    return undefined;
  }
}

async function readWorth(
  network: Network,
  vault: string,
  shares: bigint,
): Promise<bigint | undefined> {
  const worth = await askVault(read(network, vaultAt(vault).preview_redeem({ shares })));
  return worth !== undefined && worth >= 0n ? worth : undefined;
}

/**
 * Brings `current_value` up to date with one request a vault, however many commitments use it.
 * Exact for one commitment; several share the answer in proportion, which can be a unit out.
 */
export async function valueCommitments(
  network: Network,
  commitments: Commitment[],
): Promise<ValuedCommitment[]> {
  const sharesByVault = new Map<string, bigint>();
  for (const { target_pool, shares } of commitments.flatMap(({ allocations }) => allocations)) {
    sharesByVault.set(target_pool, (sharesByVault.get(target_pool) ?? 0n) + shares);
  }
  const quotes = new Map(
    await Promise.all(
      [...sharesByVault].map(
        async ([vault, shares]) =>
          [vault, { shares, worth: await readWorth(network, vault, shares) }] as const,
      ),
    ),
  );

  return commitments.map((commitment) => {
    const allocations = commitment.allocations.map((allocation): Holding => {
      const quote = quotes.get(allocation.target_pool);
      if (quote?.worth === undefined) return { ...allocation, worth: undefined };
      const worth = (quote.worth * allocation.shares) / quote.shares;
      const isCredible = worth <= commitment.amount * MOST_CREDIBLE_MULTIPLE;
      return { ...allocation, worth: isCredible ? worth : undefined };
    });
    const inVaults = sumAmounts(allocations.map(({ worth, amount }) => worth ?? amount));
    return { ...commitment, allocations, current_value: commitment.idle + inVaults };
  });
}

/** Then `current_value` counts that vault's shares at cost. */
export function hasSilentVault({ allocations }: ValuedCommitment): boolean {
  return allocations.some(({ worth }) => worth === undefined);
}

/** What closing would release now: a vault that does not answer keeps its shares for later. */
export function redeemableValue({ idle, allocations }: ValuedCommitment): bigint {
  return idle + sumAmounts(allocations.map(({ worth }) => worth ?? 0n));
}
