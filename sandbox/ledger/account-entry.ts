import { StrKey } from '@stellar/stellar-sdk/base';
import * as xdr from '@stellar/stellar-sdk/xdr';

export type Threshold = 'low' | 'medium' | 'high';

export interface AccountSigner {
  address: string;
  weight: number;
}

/** All that can differ between accounts here, where no operation adds offers or sponsors. */
export interface Account {
  address: string;
  balance: bigint;
  sequence: bigint;
  subentries: number;
  /** `AccountFlags`: what an issuer may do to those who hold its assets. */
  flags: number;
  /** The weight of the account's own key. */
  masterWeight: number;
  thresholds: Record<Threshold, number>;
  signers: AccountSigner[];
}

export function newAccount(address: string, balance: bigint, sequence: bigint): Account {
  const thresholds = { low: 0, medium: 0, high: 0 };
  return {
    address,
    balance,
    sequence,
    subentries: 0,
    flags: 0,
    masterWeight: 1,
    thresholds,
    signers: [],
  };
}

export function accountId(address: string): xdr.PublicKey {
  return xdr.PublicKey.publicKeyTypeEd25519(StrKey.decodeEd25519PublicKey(address));
}

export function fromAccountEntry(address: string, entry: xdr.AccountEntry): Account {
  const [masterWeight = 0, low = 0, medium = 0, high = 0] = entry.thresholds.toBytes();
  return {
    address,
    balance: entry.balance,
    sequence: entry.seqNum,
    subentries: entry.numSubEntries,
    flags: entry.flags,
    masterWeight,
    thresholds: { low, medium, high },
    signers: entry.signers.flatMap(({ key, weight }) =>
      key.type === 'signerKeyTypeEd25519'
        ? { address: StrKey.encodeEd25519PublicKey(key.value.toBytes()), weight }
        : [],
    ),
  };
}

export function toAccountEntry(account: Account): xdr.AccountEntry {
  const { low, medium, high } = account.thresholds;
  const signers = account.signers
    .map(({ address, weight }) => ({ rawKey: StrKey.decodeEd25519PublicKey(address), weight }))
    .toSorted((one, other) => Buffer.compare(one.rawKey, other.rawKey))
    .map(
      ({ rawKey, weight }) =>
        new xdr.Signer({ key: xdr.SignerKey.signerKeyTypeEd25519(rawKey), weight }),
    );
  return new xdr.AccountEntry({
    accountId: accountId(account.address),
    balance: account.balance,
    seqNum: account.sequence,
    numSubEntries: account.subentries,
    inflationDest: null,
    flags: account.flags,
    homeDomain: '',
    thresholds: Uint8Array.of(account.masterWeight, low, medium, high),
    signers,
    ext: extensions(signers.length),
  });
}

/** An account that has sent a transaction carries these, and simulation counts their bytes. */
function extensions(signerCount: number): xdr.AccountEntryExt {
  const v3 = new xdr.AccountEntryExtensionV3({
    ext: xdr.ExtensionPoint.v0(),
    seqLedger: 0,
    seqTime: 0n,
  });
  const v2 = new xdr.AccountEntryExtensionV2({
    numSponsored: 0,
    numSponsoring: 0,
    signerSponsoringIDs: Array<null>(signerCount).fill(null),
    ext: xdr.AccountEntryExtensionV2Ext.v3(v3),
  });
  const liabilities = new xdr.Liabilities({ buying: 0n, selling: 0n });
  return xdr.AccountEntryExt.v1(
    new xdr.AccountEntryExtensionV1({ liabilities, ext: xdr.AccountEntryExtensionV1Ext.v2(v2) }),
  );
}
