import type { PendingUpgrade } from '../access/governance.ts';

/** Whether leaving early is free. `access` counts, since its new code could upgrade any contract. */
export function isPenaltyWaived(upgrades: PendingUpgrade[]): boolean {
  return upgrades.some(({ name }) => name === 'commitments' || name === 'access');
}
