import Papa from 'papaparse';
import { formatPlainAmount, XLM_DECIMALS } from '#client/tokens/amounts.ts';
import type { RecordedChange, TransactionRecord } from '#client/transactions/records.ts';

const COLUMNS = [
  'Time (UTC)',
  'Status',
  'Description',
  'Sent',
  'Received',
  'Token',
  'Network fee (XLM)',
  'Error',
  'Hash',
  'Ledger',
  'Account',
  'Network',
];

// The library's own pattern stops at a line break, and so lets a formula with one through.
const STARTS_A_FORMULA = /^\s*[=+\-@]|^[\t\r]/;

/** Amounts are unsigned, in two columns, since a leading minus would be escaped as a formula. */
function amountCells(change: RecordedChange | undefined): string[] {
  if (!change) return ['', '', ''];
  const { amount, decimals, symbol } = change;
  return amount < 0n
    ? [formatPlainAmount(-amount, decimals), '', symbol]
    : ['', formatPlainAmount(amount, decimals), symbol];
}

/** A row for each token that moved. The fee stands on the first alone, so that its column adds up. */
function toRows(record: TransactionRecord): string[][] {
  const { applied, builtAt, status, intent, error, hash, account, passphrase } = record;
  const moved = status === 'confirmed' && record.changes.length > 0 ? record.changes : [undefined];
  return moved.map((change, index) => [
    new Date((applied ?? builtAt).time * 1000).toISOString(),
    status,
    intent.title,
    ...amountCells(change),
    applied && index === 0 ? formatPlainAmount(applied.feeCharged, XLM_DECIMALS) : '',
    error?.message ?? '',
    hash,
    String(applied?.ledger ?? ''),
    account,
    passphrase,
  ]);
}

/** Starts with a byte-order mark, without which Excel does not read it as UTF-8. */
export function toCsv(records: TransactionRecord[]): string {
  const table = { fields: COLUMNS, data: records.flatMap(toRows) };
  return `\uFEFF${Papa.unparse(table, { escapeFormulae: STARTS_A_FORMULA })}\r\n`;
}
