import type { Pool } from '#client/generated/markets.ts';
import { isYesOrNo } from '#client/markets/lifecycle.ts';
import { payoutMultiple, type Pot, stakeOn } from '#client/markets/payouts.ts';
import { formatAmount, sumAmounts } from '#client/tokens/amounts.ts';

export function poolTitle({ description, pool_id }: Pool): string {
  return description.trim() || `Pool ${pool_id}`;
}

export function countOf(count: number | bigint, noun: string): string {
  return `${count.toLocaleString()} ${noun}${Number(count) === 1 ? '' : 's'}`;
}

/** Outcome numbers in reading order, which puts Yes before No. The place picks the colour. */
export function outcomeOrder(pool: Pick<Pool, 'outcomes'>): number[] {
  return isYesOrNo(pool) ? [1, 0] : pool.outcomes.map((_, outcome) => outcome);
}

/**
 * To a whole percent, but never 0% for an outcome with a stake or 100% for one with a rival. A half
 * goes to the even number, so that two outcomes always add up to 100%.
 */
export function formatShare(pot: Pot, outcome: number): string {
  const [stake, total] = [stakeOn(pot, outcome), sumAmounts(pot.stakes)];
  if (stake === 0n) return '0%';
  const [whole, twiceTheRest] = [(stake * 100n) / total, ((stake * 100n) % total) * 2n];
  const roundsUp = twiceTheRest > total || (twiceTheRest === total && whole % 2n === 1n);
  const percent = roundsUp ? whole + 1n : whole;
  if (percent === 0n) return '<1%';
  return percent === 100n && stake < total ? '>99%' : `${percent}%`;
}

/** Such as "2.45×"; undefined for an outcome that nobody has picked. */
export function formatMultiple(pot: Pot, outcome: number): string | undefined {
  const hundredths = payoutMultiple(pot, outcome);
  if (hundredths === undefined) return undefined;
  // A speck of a stake has a multiple of many digits, which the next real stake would undo.
  if (hundredths >= 100_000n) return '>999×';
  return `${formatAmount(hundredths, 2, { minFractionDigits: 2 })}×`;
}
