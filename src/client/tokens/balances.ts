import { read } from '../calls/read.ts';
import type { FundsProblem } from '../errors/errors.ts';
import { readAccount } from '../ledger/accounts.ts';
import { type IssuedAsset, trustlineKey } from '../ledger/ledger-keys.ts';
import type { Network } from '../rpc/network.ts';
import { maxAmount } from './amounts.ts';
import { readToken, type Token, tokenAt } from './tokens.ts';

export interface Balance {
  token: Token;
  amount: bigint;
  /** What can leave the account: for XLM, the part above the reserve. */
  spendable: bigint;
  /** Why the account cannot use this token at all. */
  problem?: Exclude<FundsProblem, 'too-little' | 'no-room'>;
}

/** What "Max" keeps back, in stroops: this transaction's fee and rent, and a later one to get out. */
export const FEE_ALLOWANCE = 20_000_000n;

const AUTHORISED_FLAG = 1;
/** An issuer creates its asset by paying it, up to what a trustline can hold. */
const MAX_CLASSIC_AMOUNT = 2n ** 63n - 1n;

type Holding = Omit<Balance, 'token'>;

async function readNative(network: Network, holder: string): Promise<Holding> {
  const { account } = await readAccount(network, holder);
  if (!account) return { amount: 0n, spendable: 0n, problem: 'no-account' };
  return { amount: account.balance, spendable: account.spendable };
}

async function readTrustline(
  network: Network,
  holder: string,
  asset: IssuedAsset,
): Promise<Holding> {
  if (holder === asset.issuer) return { amount: 0n, spendable: MAX_CLASSIC_AMOUNT };
  const { data } = await network.readEntry(trustlineKey(holder, asset));
  if (data?.type !== 'trustline') return { amount: 0n, spendable: 0n, problem: 'no-trustline' };
  const { balance, flags, ext } = data.trustLine;
  if ((flags & AUTHORISED_FLAG) === 0) return { amount: balance, spendable: 0n, problem: 'frozen' };
  return {
    amount: balance,
    spendable: balance - (ext.type === 'v1' ? ext.v1.liabilities.selling : 0n),
  };
}

/** `holder` is an account or a contract. A zero is always the ledger's answer; an outage throws. */
export async function readBalance(
  network: Network,
  tokenAddress: string,
  holder: string,
): Promise<Balance> {
  const token = await readToken(network, tokenAddress);
  if (holder.startsWith('G')) {
    if (token.address === network.nativeToken)
      return { token, ...(await readNative(network, holder)) };
    if (token.asset) return { token, ...(await readTrustline(network, holder, token.asset)) };
  }
  const amount = await read(network, tokenAt(tokenAddress).balance({ id: holder }));
  return { token, amount, spendable: amount };
}

/** How much more of `token` the account's trustline takes; undefined if its owner has set no bound. */
export async function readRoom(
  network: Network,
  { asset }: Token,
  account: string,
): Promise<bigint | undefined> {
  const { data } = asset ? await network.readEntry(trustlineKey(account, asset)) : {};
  if (data?.type !== 'trustline') return undefined;
  const { limit, balance, ext } = data.trustLine;
  const room = limit - balance - (ext.type === 'v1' ? ext.v1.liabilities.buying : 0n);
  return room > MAX_CLASSIC_AMOUNT / 2n ? undefined : room;
}

/** The most that a form should offer to spend. */
export function maxSpendable(network: Network, { token, spendable }: Balance): bigint {
  return token.address === network.nativeToken
    ? maxAmount(spendable - FEE_ALLOWANCE, 0n)
    : spendable;
}
