export const XLM_DECIMALS = 7;
export const MAX_I128 = 2n ** 127n - 1n;

export interface AmountFormat {
  /** Defaults to the reader's own. */
  locale?: string;
  /** Cuts toward zero, so an amount is never shown as more than it is. Defaults to all digits. */
  maxFractionDigits?: number;
  minFractionDigits?: number;
  grouping?: boolean;
}

// Building a formatter costs far more than using one, and a table formats hundreds of amounts.
const formatters = new Map<string, { groups: Intl.NumberFormat; point: string }>();

function formatterFor(locale: string | undefined): { groups: Intl.NumberFormat; point: string } {
  let formatter = formatters.get(locale ?? '');
  if (!formatter) {
    const groups = new Intl.NumberFormat(locale, { numberingSystem: 'latn' });
    const point = groups.formatToParts(0.5).find(({ type }) => type === 'decimal')?.value ?? '.';
    formatter = { groups, point };
    formatters.set(locale ?? '', formatter);
  }
  return formatter;
}

/** An amount in a token's smallest unit as decimal text, exactly and without trailing zeros. */
export function formatAmount(value: bigint, decimals: number, format: AmountFormat = {}): string {
  const { locale, maxFractionDigits = decimals, minFractionDigits = 0, grouping = true } = format;
  const { groups, point } = formatterFor(locale);
  const size = value < 0n ? -value : value;
  const scale = 10n ** BigInt(decimals);
  const fraction = String(size % scale)
    .padStart(decimals, '0')
    .slice(0, maxFractionDigits)
    .replace(/0+$/, '')
    .padEnd(minFractionDigits, '0');
  const whole = grouping ? groups.format(size / scale) : String(size / scale);
  return `${value < 0n ? '-' : ''}${whole}${fraction && point}${fraction}`;
}

/** For files and logs: a full stop and no grouping, whatever the locale. */
export function formatPlainAmount(value: bigint, decimals: number): string {
  return formatAmount(value, decimals, { locale: 'en-US', grouping: false });
}

export function formatTokenAmount(
  value: bigint,
  token: { symbol: string; decimals: number },
  format?: AmountFormat,
): string {
  return `${formatAmount(value, token.decimals, format)} ${token.symbol}`;
}

export function formatXlm(stroops: bigint): string {
  return formatTokenAmount(stroops, { symbol: 'XLM', decimals: XLM_DECIMALS });
}

export function formatBps(bps: number | bigint, format?: AmountFormat): string {
  return `${formatAmount(BigInt(bps), 2, format)}%`;
}

export const minAmount = (a: bigint, b: bigint): bigint => (a < b ? a : b);
export const maxAmount = (a: bigint, b: bigint): bigint => (a > b ? a : b);

export function sumAmounts(values: Iterable<bigint>): bigint {
  let total = 0n;
  for (const value of values) total += value;
  return total;
}
