import * as xdr from '@stellar/stellar-sdk/xdr';
import { decode, encode } from '../encoding.ts';
import { accountId, fromAccountEntry, toAccountEntry, type Account } from './account-entry.ts';
import type { Entries } from './entries.ts';
import { settings } from './settings.ts';

function accountKey(address: string): string {
  return encode(xdr.LedgerKey.account(new xdr.LedgerKeyAccount({ accountId: accountId(address) })));
}

function readEntry(entries: Entries, address: string): xdr.LedgerEntry | undefined {
  const stored = entries.get(accountKey(address));
  return stored && decode(xdr.LedgerEntry, stored.entry);
}

export function readAccount(entries: Entries, address: string): Account | undefined {
  const data = readEntry(entries, address)?.data;
  if (data?.type !== 'account') return undefined;
  return fromAccountEntry(address, data.value);
}

export function existingAccount(entries: Entries, address: string): Account {
  const account = readAccount(entries, address);
  if (!account) throw new Error(`The account ${address} does not exist.`);
  return account;
}

export function spendable(account: Account): bigint {
  return account.balance - BigInt((2 + account.subentries) * settings.baseReserve);
}

/** Creates or replaces the account, and returns the change as transaction meta. */
export function writeAccount(
  entries: Entries,
  account: Account,
  ledger: number,
): xdr.LedgerEntryChange[] {
  const before = readEntry(entries, account.address);
  const after = new xdr.LedgerEntry({
    lastModifiedLedgerSeq: ledger,
    data: xdr.LedgerEntryData.account(toAccountEntry(account)),
    ext: xdr.LedgerEntryExt.v0(),
  });
  entries.write({ key: accountKey(account.address), entry: encode(after), liveUntil: null });
  if (!before) return [xdr.LedgerEntryChange.ledgerEntryCreated(after)];
  return [
    xdr.LedgerEntryChange.ledgerEntryState(before),
    xdr.LedgerEntryChange.ledgerEntryUpdated(after),
  ];
}

export function updateAccount(
  entries: Entries,
  address: string,
  ledger: number,
  update: (account: Account) => Partial<Account>,
): xdr.LedgerEntryChange[] {
  const account = existingAccount(entries, address);
  return writeAccount(entries, { ...account, ...update(account) }, ledger);
}
