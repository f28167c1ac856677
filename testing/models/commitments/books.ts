// The state and the sums of docs/contracts/commitments.md.
import type { CommitmentRules } from '#client/generated/commitments.ts';
import type { Fault } from '#testing/generated/faulty-vault.ts';

export interface Commitment {
  maker: string;
  owner: string;
  tokenId?: number;
  /** Who may transfer its receipt once, beside the owner. */
  approval?: { spender: string; until: bigint };
  token: string;
  amount: bigint;
  rules: CommitmentRules;
  yieldFeeBps: number;
  createdAt: bigint;
  expiresAt: bigint;
  status: 'active' | 'settled' | 'early_exit';
  idle: bigint;
  /** By vault, in the order of first use. */
  allocations: Record<string, { shares: bigint; cost: bigint }>;
  /** In percent, fixed on closing. */
  penalty: number;
  released: bigint;
  /** The contract's version when the commitment was made. */
  version: number;
}

export interface Vault {
  token: string;
  virtualShares: bigint;
  /** All of them are the contract's. */
  shares: bigint;
  fault: Fault;
}

export interface CommitmentsBooks {
  yieldFeeBps: number;
  treasury: string;
  hasReceipts?: boolean;
  byId: Record<string, Commitment>;
  vaults: Record<string, Vault>;
  /** By token: what the treasury has been paid. */
  withdrawn: Record<string, bigint>;
}

export function openCommitmentsBooks(): CommitmentsBooks {
  return { yieldFeeBps: 1000, treasury: '', byId: {}, vaults: {}, withdrawn: {} };
}

export const isActive = ({ status }: Commitment): boolean => status === 'active';

export const floorOf = ({ amount, rules }: Commitment): bigint =>
  amount - (amount * BigInt(rules.max_loss_percent)) / 100n;

export function yieldFeeOf({ released, amount, rules, yieldFeeBps }: Commitment): bigint {
  const taxable = released - amount - rules.min_fee_threshold;
  return taxable > 0n ? (taxable * BigInt(yieldFeeBps)) / 10_000n : 0n;
}

/** The owner's part of all that has been released. */
export function payoutOf(commitment: Commitment): bigint {
  const net = commitment.released - yieldFeeOf(commitment);
  return net - (net * BigInt(commitment.penalty)) / 100n;
}

export const valueAtCost = ({ idle, allocations }: Commitment): bigint =>
  Object.values(allocations).reduce((value, { cost }) => value + cost, idle);

export function totalsIn(
  books: CommitmentsBooks,
  token: string,
): { idle: bigint; fees: bigint; value_locked: bigint } {
  const totals = { idle: 0n, fees: -(books.withdrawn[token] ?? 0n), value_locked: 0n };
  for (const commitment of Object.values(books.byId)) {
    if (commitment.token !== token) continue;
    totals.idle += commitment.idle;
    totals.fees += commitment.released - payoutOf(commitment);
    if (isActive(commitment)) totals.value_locked += valueAtCost(commitment);
  }
  return totals;
}
