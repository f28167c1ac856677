import { formatAmount, formatBps } from '../../client/amounts.ts';
import type { Pool } from '../../client/generated/markets.ts';
import { payoutMultiple, type Pot, shareBps, stakeOn } from '../../client/markets/payouts.ts';

export const poolPath = (poolId: bigint): string => `/markets/${poolId}`;

export const managePath = (poolId: bigint): string => `/admin?tab=pools&pool=${poolId}`;

export function filteredPath(filter: { category: string } | { tag: string }): string {
  return `/markets?${new URLSearchParams(filter).toString()}`;
}

export function poolTitle({ description, pool_id }: Pool): string {
  return description.trim() || `Pool ${pool_id}`;
}

export function countOf(count: number | bigint, noun: string): string {
  return `${count.toLocaleString()} ${noun}${Number(count) === 1 ? '' : 's'}`;
}

export function isYesOrNo({ outcomes }: Pick<Pool, 'outcomes'>): boolean {
  return outcomes.length === 2 && outcomes[0] === 'No' && outcomes[1] === 'Yes';
}

/** Outcome numbers in reading order, which puts Yes before No. The place picks the colour. */
export function outcomeOrder(pool: Pick<Pool, 'outcomes'>): number[] {
  return isYesOrNo(pool) ? [1, 0] : pool.outcomes.map((_, outcome) => outcome);
}

/** To a whole percent, but never 0% for an outcome with a stake or 100% for one with a rival. */
export function formatShare(pot: Pot, outcome: number): string {
  const bps = shareBps(pot, outcome);
  const percent = Math.round(bps / 100);
  if (percent === 0 && stakeOn(pot, outcome) > 0n) return '<1%';
  if (percent === 100 && bps < 10_000) return '>99%';
  return formatBps(percent * 100);
}

/** Such as "2.45×"; undefined for an outcome that nobody has picked. */
export function formatMultiple(pot: Pot, outcome: number): string | undefined {
  const hundredths = payoutMultiple(pot, outcome);
  if (hundredths === undefined) return undefined;
  return `${formatAmount(hundredths, 2, { minFractionDigits: 2 })}×`;
}

export function parsePoolId(text: string): bigint | undefined {
  const digits = /^#?(\d{1,10})$/.exec(text.trim())?.[1];
  return digits === undefined ? undefined : BigInt(digits);
}
