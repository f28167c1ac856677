import { openKept } from '#chain/kept/kept.ts';
import type { Chain } from '#client/chain.ts';
import type { Prepared } from '#client/transactions/prepare.ts';
import { belongsTo } from '#client/transactions/records.ts';
import { records } from '../records/records.ts';
import { OwnLimitError } from './own-limit-error.ts';
import { OWN_LIMITS } from './own-limits.ts';
import { whyPastOwnLimits } from './spending.ts';

/**
 * Two tabs cannot each use the same room: whichever pays first takes the account's sequence number,
 * so the other's transaction is prepared, and comes here, again.
 */
export async function requireWithinOwnLimits(
  chain: Chain,
  { account, intent, review, builtAt }: Prepared<unknown>,
): Promise<void> {
  const limits = openKept(OWN_LIMITS, chain.config, account).get();
  const past = limits.caps.length > 0 ? await records.list(account) : [];
  const refusal = whyPastOwnLimits(
    limits,
    past.filter((record) => belongsTo(chain, record)),
    { method: intent.call.target?.method, leaves: review.leaves, now: builtAt.time },
  );
  if (refusal) throw new OwnLimitError(refusal);
}
