// A commitment's terms in plain words, the same in the form and in the review before signing.
import { formatBps, formatTokenAmount } from '../amounts.ts';
import type { Token } from '../tokens.ts';
import { floorOf, splitValue, type Terms } from './formulas.ts';

export function formatDays(days: number): string {
  return `${days} ${days === 1 ? 'day' : 'days'}`;
}

export function describeWorstCase(terms: Terms, token: Token): string {
  const floor = floorOf(terms);
  const atRisk = terms.amount - floor;
  if (atRisk === 0n) {
    return `Nothing can go to a vault, so if you wait you get all ${formatTokenAmount(floor, token)} back, and no yield.`;
  }
  if (floor === 0n)
    return `All of it may go to vaults, so you can lose all ${formatTokenAmount(atRisk, token)}.`;
  return `If you wait you get at least ${formatTokenAmount(floor, token)} back. At worst you lose ${formatTokenAmount(atRisk, token)}, the most that may go to vaults.`;
}

export function describeLeavingEarly(terms: Terms, token: Token): string {
  const percent = terms.rules.early_exit_penalty;
  if (percent === 0) return 'You can leave early at no cost.';
  const { penalty } = splitValue(terms, terms.amount, percent);
  return `Leaving early costs ${percent}% of its value, on top of any loss: ${formatTokenAmount(penalty, token)} at today's value.`;
}

export function describeYieldFee({ rules, yield_fee_bps }: Terms, token: Token): string {
  if (yield_fee_bps === 0) return 'There is no fee on yield.';
  const free = rules.min_fee_threshold;
  const part = free === 0n ? 'any yield' : `yield above ${formatTokenAmount(free, token)}`;
  return `The protocol keeps ${formatBps(yield_fee_bps)} of ${part}.`;
}
