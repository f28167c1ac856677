import type { Pool } from '#client/generated/markets.ts';
import { isolate } from '#client/input/isolate.ts';
import type { Claim } from '#client/markets/claims.ts';
import { formatRounded } from '#client/tokens/rounding.ts';
import type { Token } from '#client/tokens/tokens.ts';
import { poolPath } from '../paths.ts';
import { poolTitle } from '../wording.ts';

export function shareOfWin(
  pool: Pool,
  { profit }: Claim,
  token: Token,
): { text: string; path: string } {
  return {
    text: `I called it, and won ${formatRounded(profit, token)}. ${isolate(poolTitle(pool))}`,
    path: poolPath(pool.pool_id),
  };
}
