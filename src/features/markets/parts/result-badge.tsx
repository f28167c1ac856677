import type { ReactNode } from 'react';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import type { Pool } from '#client/generated/markets.ts';
import type { Claim } from '#client/markets/claims.ts';
import { Badge } from '#ui/data/badge.tsx';

/** How a position ended, by its profit. */
export function ResultBadge({ pool, claim }: { pool: Pool; claim: Claim }): ReactNode {
  const { result, profit } = claim;
  if (result === 'refund') return <Badge>Refund</Badge>;
  if (result === 'even') return <Badge>Broke even</Badge>;
  const isWon = result === 'won';
  return (
    <Badge tone={isWon ? 'positive' : 'neutral'}>
      <span>
        {isWon ? 'Won' : 'Lost'} <TokenAmount token={pool.token} value={isWon ? profit : -profit} />
      </span>
    </Badge>
  );
}
