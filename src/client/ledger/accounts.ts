import type { AccountEntry } from '@stellar/stellar-sdk/xdr';
import type { Network } from '../rpc/network.ts';
import { readAccountEntry } from './new-accounts.ts';

/** 0.5 XLM, locked twice for the account itself and once for each trustline, offer or signer. */
export const BASE_RESERVE = 5_000_000n;

export interface Account {
  sequence: bigint;
  /** In stroops. */
  balance: bigint;
  /** The balance less the reserve and what open offers have promised. */
  spendable: bigint;
  entry: AccountEntry;
}

/** `account` is undefined when the address was never funded; an outage throws. */
export async function readAccount(
  network: Network,
  address: string,
): Promise<{ account: Account | undefined; latestLedger: number }> {
  const { data, latestLedger } = await readAccountEntry(network, address);
  if (data?.type !== 'account') return { account: undefined, latestLedger };
  const { balance, seqNum, numSubEntries, ext } = data.account;
  const v1 = ext.type === 'v1' ? ext.v1 : undefined;
  const v2 = v1?.ext.type === 'v2' ? v1.ext.v2 : undefined;
  const reserves = 2 + numSubEntries + (v2 ? v2.numSponsoring - v2.numSponsored : 0);
  const free = balance - BigInt(reserves) * BASE_RESERVE - (v1?.liabilities.selling ?? 0n);
  return {
    account: { sequence: seqNum, balance, spendable: free > 0n ? free : 0n, entry: data.account },
    latestLedger,
  };
}
