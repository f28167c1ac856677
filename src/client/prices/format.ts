import type { Config } from '../config.ts';
import type { Asset } from '../generated/oracle.ts';
import { type AmountFormat, formatAmount } from '../tokens/amounts.ts';

/** Dollar stablecoins are taken at face value. */
export const DOLLAR_SYMBOLS = ['USD', 'USDT', 'USDC'];

/** What a price is counted in. */
export interface PriceUnit {
  symbol: string;
  decimals: number;
}

export function assetSymbol({ tokens }: Config, { tag, values: [id] }: Asset): string {
  if (tag === 'Other') return id;
  const symbol = Object.keys(tokens).find((name) => tokens[name] === id);
  return symbol ?? `${id.slice(0, 4)}…${id.slice(-4)}`;
}

export function priceUnit(config: Config, feed: { base: Asset; decimals: number }): PriceUnit {
  return { symbol: assetSymbol(config, feed.base), decimals: feed.decimals };
}

/** With every digit, since a pool turns on the last one: "$150,000", "$0.40", "0.0321 BTC". */
export function formatPrice(price: bigint, unit: PriceUnit, format?: AmountFormat): string {
  if (!DOLLAR_SYMBOLS.includes(unit.symbol)) {
    return `${formatAmount(price, unit.decimals, format)} ${unit.symbol}`;
  }
  const isWhole = price % 10n ** BigInt(unit.decimals) === 0n;
  return `$${formatAmount(price, unit.decimals, { minFractionDigits: isWhole ? 0 : 2, ...format })}`;
}

/** How far `price` is from `reference`, in bps of the reference, rounded toward zero. */
export function distanceBps(price: bigint, reference: bigint): bigint {
  return reference > 0n ? ((price - reference) * 10_000n) / reference : 0n;
}
