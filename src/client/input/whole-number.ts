import { parseDecimal } from './decimal.ts';
import { accept, refuse, type Parsed } from './parsed.ts';

const MAX_U32 = 2 ** 32 - 1;

export interface WholeNumberRules {
  /** 1 and the largest u32 by default. */
  min?: number;
  max?: number;
  /** May be typed along with the number, such as "days". */
  unit?: string;
  locale?: string;
}

export function parseWholeNumber(
  text: string,
  { min = 1, max = MAX_U32, unit, locale }: WholeNumberRules = {},
): Parsed<number> {
  const parsed = parseDecimal(text, { decimals: 0, unit, locale });
  if (!parsed.ok) return parsed;
  if (parsed.value < min) return refuse(`The minimum is ${min.toLocaleString(locale)}.`);
  if (parsed.value > max) return refuse(`The maximum is ${max.toLocaleString(locale)}.`);
  return accept(Number(parsed.value));
}
