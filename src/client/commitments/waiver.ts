import type { PendingUpgrade } from '../access/governance.ts';

/**
 * Whether leaving early is free. `access` counts, since its new code could upgrade any contract,
 * and with a receipt so does `receipts`, whose new code could name any holder.
 */
export function isPenaltyWaived(upgrades: PendingUpgrade[], hasReceipt = false): boolean {
  const deciding = ['commitments', 'access', ...(hasReceipt ? ['receipts'] : [])];
  return upgrades.some(({ name }) => deciding.includes(name));
}
