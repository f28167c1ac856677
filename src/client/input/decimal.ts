// Decimal text as people write it anywhere, to a scaled integer, without passing through a float.
import { countOf } from '../count-of.ts';
import { formatAmount } from '../tokens/amounts.ts';
import { accept, refuse, tidy, type Parsed, type Refusal } from './parsed.ts';

const MAX_CHARACTERS = 100;
const DIGIT = /\p{Nd}/u;
/** Thousands, or the lakhs and crores of India, with one separator throughout. */
const GROUPED = /^[1-9]\d{0,2}([., ])(?:\d{3}\1)*\d{3}$|^[1-9]\d?([., ])(?:\d{2}\2)+\d{3}$/;
const ONE_MARK_BEFORE_THREE_DIGITS = /^[1-9]\d{0,2}[.,]\d{3}$/;

export interface DecimalRules {
  decimals: number;
  /** May be typed before or after the number, such as "XLM" or "%". */
  unit?: string;
  /** Decides only whether `1,500` or `1.500` is plain. Defaults to the reader's own. */
  locale?: string;
}

/** Unicode keeps each script's digits together, from zero to nine. */
function toAsciiDigit(digit: string): string {
  const codePoint = digit.codePointAt(0) ?? 0;
  let run = 0;
  while (DIGIT.test(String.fromCodePoint(codePoint - run - 1))) run++;
  return String(run % 10);
}

// Not NFKC, which would read 10² as 102.
function toAscii(text: string): string {
  return text
    .replace(/\p{Nd}/gu, toAsciiDigit)
    .replace(/[．。٫]/g, '.')
    .replace(/，/g, ',')
    .replace(/[\s'’٬]/g, ' ')
    .replace(/[−–－]/g, '-');
}

function withoutUnit(text: string, unit: string | undefined): string {
  if (!unit) return text;
  const isUnit = (part: string): boolean => part.toUpperCase() === unit.toUpperCase();
  if (isUnit(text.slice(-unit.length))) return text.slice(0, -unit.length).trim();
  return isUnit(text.slice(0, unit.length)) ? text.slice(unit.length).trim() : text;
}

function explainNonNumber(text: string, unit: string | undefined): Refusal {
  if (/^(- ?[\d.,]|\([\d., ]+\)$)/.test(text)) return refuse('This cannot be negative.');
  if (/^[\d.,]+e[+-]?\d+$/i.test(text))
    return refuse('Write the number in full, without an exponent.');
  if (/^[\d.,]+ ?[kmb]$/i.test(text))
    return refuse('Write the number in full, without an abbreviation.');
  const otherUnit = /^[\d., ]*\d[., ]*([\p{L}\p{Sc}%]+)$|^([\p{L}\p{Sc}]+) ?\d[\d., ]*$/u.exec(
    text,
  );
  if (otherUnit && unit)
    return refuse(`This field is in ${unit}, not ${otherUnit[1] ?? otherUnit[2]}.`);
  return refuse('This is not a number. Use digits.');
}

/** The last mark is the decimal one, unless it repeats and so can only group. */
function splitAtDecimalMark(text: string): [whole: string, fraction: string] {
  const last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
  const isDecimalMark = last !== -1 && text.indexOf(text.charAt(last)) === last;
  return isDecimalMark ? [text.slice(0, last), text.slice(last + 1)] : [text, ''];
}

function scale(whole: string, fraction: string, decimals: number): Parsed<bigint> {
  if (!/^\d*$/.test(fraction) || !(/^\d*$/.test(whole) || GROUPED.test(whole))) {
    return refuse(
      'The separators are out of place. Use one decimal mark, and group digits in threes.',
    );
  }
  const significant = fraction.replace(/0+$/, '');
  if (significant.length > decimals) {
    if (decimals === 0) return refuse('Use a whole number.');
    return refuse(`Use at most ${countOf(decimals, 'decimal place')}.`);
  }
  return accept(BigInt(whole.replace(/\D/g, '') + significant.padEnd(decimals, '0')));
}

/** A number that is zero or more, multiplied by ten to the power of `decimals`. */
export function parseDecimal(
  typed: string,
  { decimals, unit, locale }: DecimalRules,
): Parsed<bigint> {
  if (typed.length > MAX_CHARACTERS) return refuse(`Use at most ${MAX_CHARACTERS} characters.`);
  const text = toAscii(withoutUnit(tidy(typed), unit)).replace(/^[+＋] ?/, '');
  if (text === '') return refuse('Enter a number.');
  if (!/^[\d., ]+$/.test(text) || !/\d/.test(text)) return explainNonNumber(text, unit);

  const ownMark = formatAmount(5n, 1, { locale }).charAt(1);
  if (ONE_MARK_BEFORE_THREE_DIGITS.test(text) && !text.includes(ownMark)) {
    const digits = text.replace(/\D/, '');
    if (decimals === 0) return accept(BigInt(digits));
    // One reading is a thousand times the other, which is too much to guess with money.
    const small = formatAmount(BigInt(digits), 3, { locale });
    return { ...refuse(`Do you mean ${digits} or ${small}?`), readings: [digits, small] };
  }
  return scale(...splitAtDecimalMark(text), decimals);
}
