// The ledger entries that hold someone's balance of a token.
import { Address, StrKey } from '@stellar/stellar-sdk/base';
import {
  Asset,
  type ContractDataEntry,
  ContractIdPreimage,
  type LedgerEntryData,
  type LedgerKey,
  type TrustLineEntry,
} from '@stellar/stellar-sdk/xdr';
import { address, i128, struct, symbol, tuple } from '../calls/codec.ts';
import { decodeEach } from '../calls/decode-each.ts';
import type { Network } from '../rpc/network.ts';
import { contractAddressOf, persistentKey } from './ledger-keys.ts';

export interface Holding {
  token: string;
  holder: string;
  amount: bigint;
  /** For a balance in a contract's storage, which can be archived. */
  key?: LedgerKey;
}

export function contractOf(data: LedgerEntryData): string | undefined {
  return data.type === 'contractData'
    ? Address.fromScAddress(data.contractData.contract).toString()
    : undefined;
}

function inTrustline({ passphrase }: Network, line: TrustLineEntry): Holding {
  // An issued asset has the same XDR in both unions.
  const asset = ContractIdPreimage.contractIdPreimageFromAsset(Asset.fromXdr(line.asset.toXdr()));
  const holder = StrKey.encodeEd25519PublicKey(line.accountId.ed25519.toBytes());
  return { token: contractAddressOf(passphrase, asset), holder, amount: line.balance };
}

/** As the Stellar Asset Contract, OpenZeppelin's tokens and the SDK's example all keep one. */
function inStorage({ contract, key, val }: ContractDataEntry): Holding | undefined {
  const [name, holder] = tuple(symbol, address).decode(key);
  if (name !== 'Balance') return undefined;
  const token = Address.fromScAddress(contract).toString();
  const amount =
    val.type === 'scvMap' ? struct({ amount: i128 }).decode(val).amount : i128.decode(val);
  return { token, holder, amount, key: persistentKey(token, key) };
}

export function balanceIn(network: Network, entry: LedgerEntryData): Holding | undefined {
  const decode = (data: LedgerEntryData): Holding | undefined => {
    if (data.type === 'trustline') return inTrustline(network, data.trustLine);
    if (data.type === 'contractData') return inStorage(data.contractData);
    if (data.type !== 'account') return undefined;
    const holder = StrKey.encodeEd25519PublicKey(data.account.accountId.ed25519.toBytes());
    return { token: network.nativeToken, holder, amount: data.account.balance };
  };
  return decodeEach([entry], decode)[0];
}
