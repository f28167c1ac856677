import type { ReactNode } from 'react';
import type { Pool } from '#client/generated/markets.ts';
import { quoted } from '#client/input/isolate.ts';
import { isRefunded } from '#client/markets/claims.ts';
import { decidedOutcome, isYesOrNo, outcomeName } from '#client/markets/lifecycle.ts';
import { favouriteOutcome } from '#client/markets/payouts.ts';
import { Figure } from '#ui/data/figure.tsx';
import { UserText } from '#ui/text/text.tsx';
import { formatShare, hasOdds } from '../wording.ts';

function describe(pool: Pool, now: bigint): [figure: string, caption: string] {
  const winner = decidedOutcome(pool, now);
  if (isRefunded(pool, now)) return ['Refund', 'of every stake'];
  if (winner !== undefined) return [outcomeName(pool, winner), 'won'];
  if (pool.proposal) return [outcomeName(pool, pool.proposal.outcome), 'proposed'];
  if (pool.total_stake === 0n) return ['No stakes', ''];
  const favourite = favouriteOutcome(pool);
  if (!hasOdds(pool))
    return ['No odds', `every stake is on ${quoted(outcomeName(pool, favourite))}`];
  if (isYesOrNo(pool))
    return [formatShare(pool, 1), now < pool.end_time ? 'chance of Yes' : 'on Yes at closing'];
  return [formatShare(pool, favourite), outcomeName(pool, favourite)];
}

interface HeadlineProps {
  pool: Pool;
  now: bigint;
  size?: 'md' | 'lg';
}

/** The one thing to know about a pool: the chance of Yes, the favourite's, or how it ended. */
export function Headline({ pool, now, size }: HeadlineProps): ReactNode {
  const [figure, caption] = describe(pool, now);
  return (
    <Figure size={size} caption={caption && <UserText lines={1}>{caption}</UserText>}>
      <UserText lines={1}>{figure}</UserText>
    </Figure>
  );
}
