// Figures for the eye. One rule serves amounts, differences, shares and dollars: to the nearest, and
// a half to the even neighbour, so that two parts of a round whole still add up to it.
// What is signed, typed back into a field or exported never passes through here.
import { formatAmount } from './amounts.ts';

const FRACTION_DIGITS = 2;
/** A hundredth of these is real money. Only the config can give a token so bare a symbol. */
const PRECIOUS = /^[wy]?(BTC|ETH)$/i;
const PRECIOUS_FRACTION_DIGITS = 5;
const SIGNIFICANT_DIGITS = 3;

const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);

/** `divisor` is positive. */
export function divideRounded(dividend: bigint, divisor: bigint): bigint {
  const size = magnitude(dividend);
  const floor = size / divisor;
  const twiceRest = 2n * (size % divisor);
  const isUp = twiceRest > divisor || (twiceRest === divisor && floor % 2n === 1n);
  return (dividend < 0n ? -1n : 1n) * (isUp ? floor + 1n : floor);
}

export interface RoundedFormat {
  /** Defaults to the reader's own. */
  locale?: string;
  /** Fewer decimals than usual, such as none for a headline. A small sum keeps its digits. */
  fractionDigits?: number;
}

/** "331.67 XLM", "0.0000123 XLM", "0.12346 BTC". Only zero reads as zero. */
export function formatRounded(
  value: bigint,
  { symbol, decimals }: { symbol: string; decimals: number },
  { locale, fractionDigits }: RoundedFormat = {},
): string {
  const usual =
    fractionDigits ?? (PRECIOUS.test(symbol) ? PRECIOUS_FRACTION_DIGITS : FRACTION_DIGITS);
  const leadingZeros = decimals - String(magnitude(value)).length;
  const wanted = leadingZeros < 0 ? usual : Math.max(usual, leadingZeros + SIGNIFICANT_DIGITS);
  const digits = Math.min(wanted, decimals);
  const unit = 10n ** BigInt(decimals - digits);
  // The zeros of "100.00" tell it from an exact 100.
  const minFractionDigits = value % unit === 0n ? 0 : Math.min(digits, FRACTION_DIGITS);
  return `${formatAmount(divideRounded(value, unit), digits, { locale, minFractionDigits })} ${symbol}`;
}

/**
 * `part` of `whole` as a percentage, to one decimal by default: 3 of 7 is "42.9%". Give it the two
 * counts, since basis points have been cut once already. Only none reads as 0%, and only all as 100%.
 */
export function formatShare(
  part: bigint | number,
  whole: bigint | number,
  { locale, fractionDigits = 1 }: RoundedFormat = {},
): string {
  const [some, all] = [BigInt(part), BigInt(whole)];
  const hundred = 100n * 10n ** BigInt(fractionDigits);
  const percent = (steps: bigint): string => `${formatAmount(steps, fractionDigits, { locale })}%`;
  if (some === 0n || all <= 0n) return percent(0n);
  const steps = divideRounded(some * hundred, all);
  if (steps === 0n) return some > 0n ? `<${percent(1n)}` : `>${percent(-1n)}`;
  if (steps === hundred && some < all) return `>${percent(hundred - 1n)}`;
  return percent(steps);
}
