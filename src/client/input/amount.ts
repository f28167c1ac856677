import { formatTokenAmount, MAX_I128 } from '../tokens/amounts.ts';
import { parseDecimal } from './decimal.ts';
import { refuse, tidy, type Parsed } from './parsed.ts';

export interface AmountRules {
  /** Limits in the token's smallest unit. Zero is refused unless `min` is 0. */
  min?: bigint;
  max?: bigint;
  locale?: string;
}

/** An amount of `token`, in its smallest unit. */
export function parseAmount(
  text: string,
  token: { symbol: string; decimals: number },
  { min = 1n, max, locale }: AmountRules = {},
): Parsed<bigint> {
  if (tidy(text) === '') return refuse('Enter an amount.');
  const parsed = parseDecimal(text, { decimals: token.decimals, unit: token.symbol, locale });
  if (!parsed.ok) return parsed;
  const describe = (limit: bigint): string => formatTokenAmount(limit, token, { locale });
  const { value } = parsed;
  if (value < min) {
    return refuse(
      min === 1n ? 'The amount must be more than zero.' : `The minimum is ${describe(min)}.`,
    );
  }
  if (max !== undefined && value > max) return refuse(`The maximum is ${describe(max)}.`);
  return value > MAX_I128 ? refuse('This amount is too large for any token.') : parsed;
}
