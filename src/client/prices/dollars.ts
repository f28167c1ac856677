// Dollar values are a guide for the eye. Nothing that is signed depends on them.
import type { Config } from '../config.ts';
import { formatAmount } from '../tokens/amounts.ts';
import { divideRounded } from '../tokens/rounding.ts';
import { DOLLAR_SYMBOLS } from './format.ts';
import { isStale, latestQuote, type Pair } from './pairs.ts';

/** Any token can call itself BTC. */
function configuredName({ tokens }: Config, token: string): string {
  return Object.keys(tokens).find((name) => tokens[name] === token) ?? '';
}

export function dollarOracleOf(config: Config, token: string): string | undefined {
  const symbol = configuredName(config, token);
  return DOLLAR_SYMBOLS.map((base) => config.oracles[`${symbol}_${base}`]).find(Boolean);
}

export function isDollarToken(config: Config, token: string): boolean {
  return DOLLAR_SYMBOLS.includes(configuredName(config, token));
}

interface Amount {
  value: bigint;
  decimals: number;
}

export function centsAtFaceValue({ value, decimals }: Amount): bigint {
  return divideRounded(value * 100n, 10n ** BigInt(decimals));
}

/** Undefined unless the pair has a fresh price. */
export function centsAtPrice(
  { value, decimals }: Amount,
  pair: Pair,
  now: bigint,
): bigint | undefined {
  const quote = latestQuote(pair);
  if (!quote || isStale(quote, pair.epoch_interval, now)) return undefined;
  return centsAtFaceValue({ value: value * quote.price, decimals: decimals + pair.decimals });
}

/** Such as "≈ $1,234.50", for a sum that is not zero. */
export function describeCents(cents: bigint, locale?: string): string {
  const dollars = (value: bigint): string =>
    `$${formatAmount(value, 2, { minFractionDigits: 2, locale })}`;
  if (cents === 0n) return `under ${dollars(1n)}`;
  return cents < 0n ? `≈ -${dollars(-cents)}` : `≈ ${dollars(cents)}`;
}

export function describeInDollars(
  amount: Amount,
  pair: Pair,
  now: bigint,
  locale?: string,
): string | undefined {
  const cents = centsAtPrice(amount, pair, now);
  return cents === undefined ? undefined : describeCents(cents, locale);
}
