import type { Ranking } from '#client/indexer/replies.ts';
import { formatPercent } from '../wording.ts';

/** Winnings include the winning stake, so the person with the most of them may be far behind. */
export const profitOf = ({ winnings, wagered }: Ranking): bigint => winnings - wagered;

export function rankByProfit(rows: Ranking[]): Ranking[] {
  return rows
    .toSorted((a, b) => Number(profitOf(b) - profitOf(a)))
    .map((row, index) => ({ ...row, rank: index + 1 }));
}

/** To the nearest percent, but 0% is kept for no win and 100% for no loss. */
export function formatWinRate({ wins, bets }: Ranking): string {
  if (wins === 0) return '0%';
  const percent = Math.round((100 * wins) / bets);
  return formatPercent(wins < bets ? Math.min(Math.max(percent, 0.5), 99.5) : 100);
}
