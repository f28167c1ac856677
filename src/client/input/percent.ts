import { formatBps } from '../tokens/amounts.ts';
import { parseDecimal } from './decimal.ts';
import { accept, refuse, tidy, type Parsed } from './parsed.ts';

export interface PercentRules {
  /** Limits in basis points; 0 and 10,000 by default. */
  minBps?: number;
  maxBps?: number;
  locale?: string;
}

/** A percentage, in basis points: "2.5%" is 250. */
export function parsePercent(
  text: string,
  { minBps = 0, maxBps = 10_000, locale }: PercentRules = {},
): Parsed<number> {
  if (tidy(text) === '') return refuse('Enter a percentage.');
  const parsed = parseDecimal(text, { decimals: 2, unit: '%', locale });
  if (!parsed.ok) return parsed;
  if (parsed.value < minBps) return refuse(`The minimum is ${formatBps(minBps, { locale })}.`);
  if (parsed.value > maxBps) return refuse(`The maximum is ${formatBps(maxBps, { locale })}.`);
  return accept(Number(parsed.value));
}
