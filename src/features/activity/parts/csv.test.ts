import Papa from 'papaparse';
import { expect, test } from 'vitest';
import type { TransactionRecord } from '#client/transactions/records.ts';
import { toCsv } from './csv.ts';
import { recordEntry } from './entries.ts';

function exported(changes: Partial<TransactionRecord>) {
  const record = {
    hash: 'aa',
    account: 'GA',
    passphrase: 'P',
    intent: { title: 'Tip', notes: [] },
    builtAt: { ledger: 1, time: 0 },
    applied: { ledger: 2, time: 60, feeCharged: 12_345n },
    status: 'confirmed',
    changes: [],
    ...changes,
  } as TransactionRecord;
  return Papa.parse<Record<string, string>>(toCsv([recordEntry(record)], record), {
    header: true,
    skipEmptyLines: true,
  }).data;
}

test.for(['=1+1', '+1', '-1', '@SUM(A1)', '\t=1', ' =1', '=A1\nand a second line'])(
  '%j opens as text',
  (title) => {
    expect(exported({ intent: { title, notes: [] } })[0]!.Description).toBe(`'${title}`);
  },
);

test('quotes, commas and other scripts come back as they were', () => {
  const title = 'Stake on "はい", then\nwait';
  expect(exported({ intent: { title, notes: [] } })[0]!.Description).toBe(title);
});

test('amounts are exact and unsigned, and the fee is counted once', () => {
  const changes = [
    { token: 'C1', symbol: 'XLM', decimals: 7, amount: -(2n ** 63n - 1n) },
    { token: 'C2', symbol: 'BTC', decimals: 8, amount: 1n },
  ];
  expect(exported({ changes })).toMatchObject([
    { Sent: '922337203685.4775807', Received: '', Token: 'XLM', 'Network fee (XLM)': '0.0012345' },
    { Sent: '', Received: '0.00000001', Token: 'BTC', 'Network fee (XLM)': '' },
  ]);
});

test('what is still unknown exports no amount', () => {
  const changes = [{ token: 'C1', symbol: 'XLM', decimals: 7, amount: -5n }];
  expect(exported({ status: 'unknown', applied: undefined, changes })).toMatchObject([
    { Status: 'unknown', Sent: '' },
  ]);
});
