// Dollar values are a guide for the eye. Nothing that is signed depends on them.
import type { Config } from '../config.ts';
import { formatAmount } from '../tokens/amounts.ts';
import { divideRounded } from '../tokens/rounding.ts';
import { DOLLAR_SYMBOLS } from './format.ts';
import { isStale, latestQuote, type Pair } from './pairs.ts';

/** Goes by the config's name for the token: any token can call itself BTC. */
export function dollarOracleOf({ tokens, oracles }: Config, token: string): string | undefined {
  const symbol = Object.keys(tokens).find((name) => tokens[name] === token);
  return symbol && DOLLAR_SYMBOLS.map((base) => oracles[`${symbol}_${base}`]).find(Boolean);
}

/** Such as "≈ $1,234.50". Undefined unless the pair has a fresh price. */
export function describeInDollars(
  amount: { value: bigint; decimals: number },
  pair: Pair,
  now: bigint,
  locale?: string,
): string | undefined {
  const quote = latestQuote(pair);
  if (!quote || isStale(quote, pair.epoch_interval, now)) return undefined;
  const isLoss = amount.value < 0n;
  const size = isLoss ? -amount.value : amount.value;
  const scale = 10n ** BigInt(amount.decimals + pair.decimals);
  const cents = divideRounded(size * quote.price * 100n, scale);
  const dollars = (value: bigint): string =>
    `$${formatAmount(value, 2, { minFractionDigits: 2, locale })}`;
  if (cents === 0n && size > 0n) return `under ${dollars(1n)}`;
  return `≈ ${isLoss ? '-' : ''}${dollars(cents)}`;
}
