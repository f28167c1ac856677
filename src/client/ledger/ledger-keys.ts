import { Address, hash, StrKey } from '@stellar/stellar-sdk/base';
import {
  AlphaNum4,
  AlphaNum12,
  Asset,
  ContractDataDurability,
  ContractIdPreimage,
  HashIdPreimage,
  HashIdPreimageContractId,
  LedgerKey,
  LedgerKeyAccount,
  LedgerKeyContractCode,
  LedgerKeyContractData,
  LedgerKeyTrustLine,
  PublicKey,
  ScVal,
  TrustLineAsset,
} from '@stellar/stellar-sdk/xdr';

export interface IssuedAsset {
  code: string;
  issuer: string;
}

const accountId = (account: string): PublicKey =>
  PublicKey.publicKeyTypeEd25519(StrKey.decodeEd25519PublicKey(account));

export function networkId(passphrase: string): Uint8Array {
  return hash(new TextEncoder().encode(passphrase));
}

export function contractAddressOf(
  passphrase: string,
  contractIdPreimage: ContractIdPreimage,
): string {
  const preimage = new HashIdPreimageContractId({
    networkId: networkId(passphrase),
    contractIdPreimage,
  });
  return StrKey.encodeContract(hash(HashIdPreimage.envelopeTypeContractId(preimage).toXdr()));
}

export function nativeTokenAddress(passphrase: string): string {
  return contractAddressOf(
    passphrase,
    ContractIdPreimage.contractIdPreimageFromAsset(Asset.assetTypeNative()),
  );
}

export function accountKey(account: string): LedgerKey {
  return LedgerKey.account(new LedgerKeyAccount({ accountId: accountId(account) }));
}

export function trustlineKey(account: string, { code, issuer }: IssuedAsset): LedgerKey {
  const isShort = code.length <= 4;
  const fields = {
    assetCode: new TextEncoder().encode(code.padEnd(isShort ? 4 : 12, '\0')),
    issuer: accountId(issuer),
  };
  const asset = isShort
    ? TrustLineAsset.assetTypeCreditAlphanum4(new AlphaNum4(fields))
    : TrustLineAsset.assetTypeCreditAlphanum12(new AlphaNum12(fields));
  return LedgerKey.trustline(new LedgerKeyTrustLine({ accountId: accountId(account), asset }));
}

export function persistentKey(contract: string, key: ScVal): LedgerKey {
  return LedgerKey.contractData(
    new LedgerKeyContractData({
      contract: Address.fromString(contract).toScAddress(),
      key,
      durability: ContractDataDurability.persistent,
    }),
  );
}

export function instanceKey(contract: string): LedgerKey {
  return persistentKey(contract, ScVal.scvLedgerKeyContractInstance());
}

/** `wasmHash` is in hex. */
export function codeKey(wasmHash: string): LedgerKey {
  return LedgerKey.contractCode(new LedgerKeyContractCode({ hash: wasmHash }));
}
