// Balances straight from the ledger's entries, which is cheap enough for everyone after every step.
import { Address, Asset, scValToNative } from '@stellar/stellar-sdk/base';
import * as xdr from '@stellar/stellar-sdk/xdr';
import { decode, encode } from '#sandbox/encoding.ts';
import { accountId } from '#sandbox/ledger/account-entry.ts';
import type { Entries } from '#sandbox/ledger/entries.ts';
import { issuer, USD } from '../cast.ts';

interface Watched {
  key: string;
  entry?: string;
  amount: bigint;
}

const watched = new Map<string, Watched>();

function balanceKey(token: string, holder: string): xdr.LedgerKey {
  if (token === USD && holder.startsWith('G')) {
    const asset = new Asset('USD', issuer).toTrustLineXdrObject();
    return xdr.LedgerKey.trustline(
      new xdr.LedgerKeyTrustLine({ accountId: accountId(holder), asset }),
    );
  }
  return xdr.LedgerKey.contractData(
    new xdr.LedgerKeyContractData({
      contract: new Address(token).toScAddress(),
      key: xdr.ScVal.scvVec([xdr.ScVal.scvSymbol('Balance'), new Address(holder).toScVal()]),
      durability: xdr.ContractDataDurability.persistent,
    }),
  );
}

function amountIn(entry: string): bigint {
  const { data } = decode(xdr.LedgerEntry, entry);
  if (data.type === 'trustline') return data.value.balance;
  if (data.type !== 'contractData') throw new Error(`A ${data.type} entry holds no balance.`);
  const stored = scValToNative(data.value.val) as bigint | { amount: bigint };
  return typeof stored === 'bigint' ? stored : stored.amount;
}

/** `token` may be a vault, for its shares. */
export function balanceOnLedger(entries: Entries, token: string, holder: string): bigint {
  const last = watched.get(token + holder) ?? {
    key: encode(balanceKey(token, holder)),
    amount: 0n,
  };
  const entry = entries.get(last.key)?.entry;
  if (entry !== last.entry) Object.assign(last, { entry, amount: entry ? amountIn(entry) : 0n });
  watched.set(token + holder, last);
  return last.amount;
}
