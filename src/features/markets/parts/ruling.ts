import type { Pool } from '#client/generated/markets.ts';
import { quoted } from '#client/input/isolate.ts';
import type { Ruling } from '#client/markets/claims.ts';
import { isYesOrNo, outcomeName } from '#client/markets/lifecycle.ts';
import { formatRounded } from '#client/tokens/rounding.ts';
import type { Token } from '#client/tokens/tokens.ts';
import { formatDuration } from '#ui/text/format-time.ts';

/** "No was proposed." and "You lose 30 XLM unless you dispute in 1 hour 58 minutes." */
export function describeRuling(
  pool: Pool,
  { outcome, loss, finalAt }: Ruling,
  token: Pick<Token, 'symbol' | 'decimals'>,
  now: bigint,
): { title: string; text: string } {
  const name = outcomeName(pool, outcome);
  // In whole minutes, or a screen reader would read it out again every second.
  const minutes = (finalAt - now) / 60n;
  const left = minutes > 0n ? formatDuration(minutes * 60n) : 'under a minute';
  return {
    title: `${isYesOrNo(pool) ? name : quoted(name)} was proposed.`,
    text: `You lose ${formatRounded(loss, token)} unless you dispute in ${left}.`,
  };
}
