// A commitment's terms in plain words, the same in the form and in the review before signing.
import { formatBps, formatTokenAmount } from '../tokens/amounts.ts';
import type { Token } from '../tokens/tokens.ts';
import { floorOf, splitValue, type Terms } from './formulas.ts';

export function formatDays(days: number): string {
  return `${days} ${days === 1 ? 'day' : 'days'}`;
}

function describeWorstCase(terms: Terms, token: Token): string {
  const floor = floorOf(terms);
  const atRisk = terms.amount - floor;
  if (atRisk === 0n) {
    return `Nothing can go to a vault, so if you wait you get all ${formatTokenAmount(floor, token)} back, and no yield.`;
  }
  if (floor === 0n)
    return `All of it may go to vaults, so you can lose all ${formatTokenAmount(atRisk, token)}.`;
  return `If you wait you get at least ${formatTokenAmount(floor, token)} back. At worst you lose ${formatTokenAmount(atRisk, token)}, the most that may go to vaults.`;
}

function describeLeavingEarly(terms: Terms, token: Token): string {
  const percent = terms.rules.early_exit_penalty;
  if (percent === 0) return 'You can leave early at no cost.';
  const { penalty } = splitValue(terms, terms.amount, percent);
  return `Leaving early costs ${percent}% of its value, on top of any loss: ${formatTokenAmount(penalty, token)} at today’s value.`;
}

function describeYieldFee({ rules, yield_fee_bps }: Terms, token: Token): string {
  if (yield_fee_bps === 0) return 'There is no fee on yield.';
  const free = rules.min_fee_threshold;
  const part = free === 0n ? 'any yield' : `yield above ${formatTokenAmount(free, token)}`;
  return `The protocol keeps ${formatBps(yield_fee_bps)} of ${part}.`;
}

/** `unlockDate` is in the reader's zone, where the caller knows it. */
export function describeTerms(terms: Terms, token: Token, unlockDate?: string): string[] {
  return [
    ...(unlockDate === undefined ? [] : [`It unlocks on ${unlockDate}.`]),
    describeWorstCase(terms, token),
    describeLeavingEarly(terms, token),
    describeYieldFee(terms, token),
  ];
}

export function describeVaults(count: number, { symbol }: Token): string {
  const later = 'Vaults listed later can never be used for it.';
  if (count === 0) return `No vault for ${symbol} is listed, so this will earn no yield. ${later}`;
  const vaults = count === 1 ? `the one ${symbol} vault` : `the ${count} ${symbol} vaults`;
  return `Allocators decide whether any goes to ${vaults} listed now; no yield is promised. ${later}`;
}
