import { StrKey } from '@stellar/stellar-sdk/base';
import * as xdr from '@stellar/stellar-sdk/xdr';
import { decode, encode } from '../encoding.ts';
import type { Entries } from './entries.ts';
import { settings } from './settings.ts';

/** All that can differ between accounts here, where no operation adds signers, offers or sponsors. */
export interface Account {
  address: string;
  balance: bigint;
  sequence: bigint;
  subentries: number;
}

export function accountId(address: string): xdr.PublicKey {
  return xdr.PublicKey.publicKeyTypeEd25519(StrKey.decodeEd25519PublicKey(address));
}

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
  const { balance, seqNum, numSubEntries } = data.value;
  return { address, balance, sequence: seqNum, subentries: numSubEntries };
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
    data: xdr.LedgerEntryData.account(accountEntry(account)),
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
  const account = readAccount(entries, address);
  if (!account) throw new Error(`The account ${address} does not exist.`);
  return writeAccount(entries, { ...account, ...update(account) }, ledger);
}

// An account that has sent a transaction carries these extensions, and simulation counts their bytes.
const extensions = xdr.AccountEntryExt.v1(
  new xdr.AccountEntryExtensionV1({
    liabilities: new xdr.Liabilities({ buying: 0n, selling: 0n }),
    ext: xdr.AccountEntryExtensionV1Ext.v2(
      new xdr.AccountEntryExtensionV2({
        numSponsored: 0,
        numSponsoring: 0,
        signerSponsoringIDs: [],
        ext: xdr.AccountEntryExtensionV2Ext.v3(
          new xdr.AccountEntryExtensionV3({
            ext: xdr.ExtensionPoint.v0(),
            seqLedger: 0,
            seqTime: 0n,
          }),
        ),
      }),
    ),
  }),
);

function accountEntry(account: Account): xdr.AccountEntry {
  return new xdr.AccountEntry({
    accountId: accountId(account.address),
    balance: account.balance,
    seqNum: account.sequence,
    numSubEntries: account.subentries,
    inflationDest: null,
    flags: 0,
    homeDomain: '',
    thresholds: Uint8Array.of(1, 0, 0, 0),
    signers: [],
    ext: extensions,
  });
}
