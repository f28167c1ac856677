import type { Pool } from '#client/generated/markets.ts';
import { isYesOrNo } from '#client/markets/lifecycle.ts';
import { payoutMultiple, type Pot } from '#client/markets/payouts.ts';
import { formatAmount, sumAmounts } from '#client/tokens/amounts.ts';

export function poolTitle({ description, pool_id }: Pool): string {
  return description.trim() || `Pool ${pool_id}`;
}

/** Outcome numbers in reading order, which puts Yes before No. The place picks the colour. */
export function outcomeOrder(pool: Pick<Pool, 'outcomes'>): number[] {
  return isYesOrNo(pool) ? [1, 0] : pool.outcomes.map((_, outcome) => outcome);
}

/** Stakes on one outcome alone say nothing of its chance. */
export function hasOdds({ stakes }: Pot): boolean {
  return stakes.filter((stake) => stake > 0n).length > 1;
}

/**
 * Each outcome's share of the pot in whole percents that add up to 100: the points left over go to
 * the largest remainders, and in a tie to the share that they make even. An outcome with a stake
 * never has 0, nor one with a rival 100: those stand as 0.5 and 99.5.
 */
export function percents({ stakes }: Pot): number[] {
  const total = sumAmounts(stakes);
  if (total === 0n) return stakes.map(() => 0);
  const parts = stakes.map((stake) => ({
    stake,
    whole: (stake * 100n) / total,
    rest: (stake * 100n) % total,
  }));
  const leftOver = Number(100n - sumAmounts(parts.map(({ whole }) => whole)));
  const roundedUp = parts
    .toSorted((a, b) => Number(b.rest - a.rest || (b.whole % 2n) - (a.whole % 2n)))
    .slice(0, leftOver);
  return parts.map((part) => {
    const percent = Number(part.whole) + Number(roundedUp.includes(part));
    return part.stake > 0n && part.stake < total ? Math.min(Math.max(percent, 0.5), 99.5) : percent;
  });
}

export function formatPercent(percent: number): string {
  if (Number.isInteger(percent)) return `${percent}%`;
  return percent < 1 ? '<1%' : '>99%';
}

/** Odds are written by this alone, so that a pool has the same ones wherever it is shown. */
export function formatShare(pot: Pot, outcome: number): string {
  return formatPercent(percents(pot)[outcome] ?? 0);
}

/** Such as "2.45×"; undefined for an outcome that nobody has picked. */
export function formatMultiple(pot: Pot, outcome: number): string | undefined {
  const hundredths = payoutMultiple(pot, outcome);
  if (hundredths === undefined) return undefined;
  // A speck of a stake has a multiple of many digits, which the next real stake would undo.
  if (hundredths >= 100_000n) return '>999×';
  return `${formatAmount(hundredths, 2, { minFractionDigits: 2 })}×`;
}
