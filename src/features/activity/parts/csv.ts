import Papa from 'papaparse';
import { formatPlainAmount, XLM_DECIMALS } from '#client/tokens/amounts.ts';
import type { RecordedChange, TransactionRecord } from '#client/transactions/records.ts';
import type { Entry } from './entries.ts';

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
  'Question',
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

type Owner = Pick<TransactionRecord, 'account' | 'passphrase'>;

/** A row for each token that moved. The fee stands on the first alone, so that its column adds up. */
function toRows(entry: Entry, owner: Owner): string[][] {
  const { time, ledger, status, title, pools, changes, hash, record } = entry;
  const { account, passphrase } = record ?? owner;
  const fee = record?.applied?.feeCharged;
  const moved = status === 'confirmed' && changes.length > 0 ? changes : [undefined];
  return moved.map((change, index) => [
    new Date(time * 1000).toISOString(),
    status,
    title,
    ...amountCells(change),
    fee !== undefined && index === 0 ? formatPlainAmount(fee, XLM_DECIMALS) : '',
    record?.error?.message ?? '',
    hash,
    String(ledger ?? ''),
    account,
    passphrase,
    pools.map(({ description }) => description).join('\n'),
  ]);
}

/** Starts with a byte-order mark, without which Excel does not read it as UTF-8. */
export function toCsv(entries: Entry[], owner: Owner): string {
  const table = { fields: COLUMNS, data: entries.flatMap((entry) => toRows(entry, owner)) };
  return `\uFEFF${Papa.unparse(table, { escapeFormulae: STARTS_A_FORMULA })}\r\n`;
}
