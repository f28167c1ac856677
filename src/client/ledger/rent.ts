// When and for how long the keeper and `deploy` pay a contract's rent.
import type { Chain } from '../chain.ts';
import type { Intent } from '../transactions/intent.ts';
import {
  extendIntent,
  LEDGERS_PER_DAY,
  type Lifetime,
  readLifetime,
  restoreIntent,
} from './lifetimes.ts';

/** So a keeper that stops leaves its operator a month to notice. */
const MIN_DAYS_LEFT = 30;
const EXTENDED_DAYS = 60;

export const daysLeft = ({ ledgersLeft }: Lifetime): number => ledgersLeft / LEDGERS_PER_DAY;

export const isRentDue = (lifetime: Lifetime): boolean => daysLeft(lifetime) < MIN_DAYS_LEFT;

/** Restores and extends the contract, as far as each is needed. */
export async function payRent(
  chain: Chain,
  contract: Lifetime,
  send: (intent: Intent<undefined>) => Promise<void>,
): Promise<void> {
  // Read again: oracles share their code, and someone else may have paid meanwhile.
  let lifetime = await readLifetime(chain, contract);
  if (lifetime.state === 'missing') throw new Error('There is no contract at its address.');
  if (lifetime.state === 'archived') {
    await send(restoreIntent(lifetime));
    lifetime = await readLifetime(chain, contract);
  }
  if (isRentDue(lifetime)) await send(extendIntent(lifetime, EXTENDED_DAYS));
}
