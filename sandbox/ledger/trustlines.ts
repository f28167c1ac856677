import { Asset } from '@stellar/stellar-sdk/base';
import * as xdr from '@stellar/stellar-sdk/xdr';
import { decode, encode } from '../encoding.ts';
import { accountId } from './account-entry.ts';
import { updateAccount } from './accounts.ts';
import type { Entries } from './entries.ts';
import { passphrase } from './settings.ts';

export interface Trustline {
  key: string;
  asset: Asset;
  balance: bigint;
  limit: bigint;
}

export function readTrustlines(entries: Entries, address: string): Trustline[] {
  // A trustline's key is its entry type, then its account, then its asset.
  const entryType = xdr.LedgerEntryType.trustline.toXdr();
  const keys = entries.keysStartingWith(Buffer.concat([entryType, accountId(address).toXdr()]));
  return keys.flatMap((key) => {
    const stored = entries.get(key);
    const data = stored && decode(xdr.LedgerEntry, stored.entry).data;
    if (data?.type !== 'trustline') return [];
    const { asset, balance, limit } = data.value;
    return { key, asset: Asset.fromOperation(xdr.Asset.fromXdr(asset.toXdr())), balance, limit };
  });
}

function requireTrustline(entries: Entries, address: string, token: string): Trustline {
  const trustlines = readTrustlines(entries, address);
  const trustline = trustlines.find(({ asset }) => asset.contractId(passphrase) === token);
  if (!trustline) throw new Error(`${address} has no trustline for ${token}.`);
  return trustline;
}

/** A limit, and what open offers would buy and sell. */
export type TrustlineBounds = Partial<Record<'limit' | 'buying' | 'selling', bigint>>;

/** What changing a trustline and placing offers do, which take operations that the sandbox refuses. */
export function boundTrustline(
  entries: Entries,
  address: string,
  token: string,
  { limit, buying = 0n, selling = 0n }: TrustlineBounds,
): void {
  const { key, limit: oldLimit } = requireTrustline(entries, address, token);
  const { data, lastModifiedLedgerSeq, ext } = decode(
    xdr.LedgerEntry,
    entries.get(key)?.entry ?? '',
  );
  if (data.type !== 'trustline') return;
  const { accountId: owner, asset, balance, flags } = data.value;
  const offers = new xdr.TrustLineEntryV1({
    liabilities: new xdr.Liabilities({ buying, selling }),
    ext: xdr.TrustLineEntryV1Ext.v0(),
  });
  const line = { accountId: owner, asset, balance, flags, limit: limit ?? oldLimit };
  const bounded = xdr.LedgerEntryData.trustline(
    new xdr.TrustLineEntry({ ...line, ext: xdr.TrustLineEntryExt.v1(offers) }),
  );
  const entry = encode(new xdr.LedgerEntry({ data: bounded, lastModifiedLedgerSeq, ext }));
  entries.write({ key, entry, liveUntil: null });
}

/** What a wallet's "remove asset" does, which takes an operation that the sandbox refuses. */
export function removeTrustline(
  entries: Entries,
  address: string,
  token: string,
  ledger: number,
): void {
  const trustline = requireTrustline(entries, address, token);
  if (trustline.balance > 0n) throw new Error('Only an empty trustline can be removed.');
  entries.write({ key: trustline.key, entry: null, liveUntil: null });
  updateAccount(entries, address, ledger, ({ subentries }) => ({ subentries: subentries - 1 }));
}
