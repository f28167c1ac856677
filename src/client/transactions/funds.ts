// What the account must hold, said before signing and in terms of what to do about it.
import type { Call } from '../calls/contract.ts';
import { FundsError } from '../errors/errors.ts';
import { type Account, BASE_RESERVE } from '../ledger/accounts.ts';
import type { Network } from '../rpc/network.ts';
import {
  formatAmount,
  formatTokenAmount,
  formatXlm,
  maxAmount,
  XLM_DECIMALS,
} from '../tokens/amounts.ts';
import { type Balance, FEE_ALLOWANCE } from '../tokens/balances.ts';
import { readToken, type Token, xlm } from '../tokens/tokens.ts';
import type { Spend } from './intent.ts';

export function noAccountError(network: Network): FundsError {
  const message =
    'This account is not on the network yet. It needs to receive at least 1 XLM first.';
  return new FundsError(message, 'no-account', xlm(network));
}

function noTrustlineError(token: Token): FundsError {
  const message = `Your account has no trustline for ${token.symbol}, so it cannot hold any yet.`;
  return new FundsError(message, 'no-trustline', token);
}

/** The figure offered leaves room for the fee, and has one reading, so it works when typed. */
function describeSpendable({ balance, spendable }: Account, maxFee: bigint): string {
  const most = spendable - maxAmount(FEE_ALLOWANCE, 2n * maxFee);
  const offer =
    most > 0n
      ? `You can spend ${formatAmount(most, XLM_DECIMALS, { grouping: false })} XLM, with room for fees`
      : `You have ${formatXlm(spendable)} for this and its fee`;
  return `${offer}; the network keeps ${formatXlm(balance - spendable)} of your balance in reserve.`;
}

export function requireXlm(
  network: Network,
  account: Account,
  spends: Spend[],
  maxFee: bigint,
): void {
  const spent = spends.find(({ token }) => token === network.nativeToken)?.maxAmount ?? 0n;
  if (spent + maxFee <= account.spendable) return;
  const needed = `${formatXlm(spent + maxFee)}${maxFee > 0n ? ', network fee included' : ''}`;
  throw new FundsError(
    `This needs up to ${needed}. ${describeSpendable(account, maxFee)}`,
    'too-little',
    xlm(network),
  );
}

/** The fee is taken first, so a simulation, which takes none, passes with too little for both. */
export async function requireTrustlineReserve(
  network: Network,
  account: Account,
  { target }: Call<unknown>,
  maxFee: bigint,
): Promise<void> {
  if (target?.method !== 'trust' || BASE_RESERVE + maxFee <= account.spendable) return;
  const { symbol } = await readToken(network, target.address);
  const fee = maxFee > 0n ? `up to ${formatXlm(maxFee)}` : 'a little more';
  throw new FundsError(
    `A trustline for ${symbol} needs ${formatXlm(BASE_RESERVE)} as its reserve, and ${fee} for the network fee. ${describeSpendable(account, maxFee)}`,
    'too-little',
    xlm(network),
  );
}

export function requireToken({ token, amount, spendable, problem }: Balance, needed: bigint): void {
  if (problem === 'no-trustline') throw noTrustlineError(token);
  if (problem === 'frozen') {
    const message = `The issuer of ${token.symbol} has frozen your balance, or has not yet approved your trustline.`;
    throw new FundsError(message, problem, token);
  }
  if (needed <= spendable) return;
  const offered =
    amount > spendable
      ? ` Another ${formatTokenAmount(amount - spendable, token)} is held by your offers to sell it.`
      : '';
  throw new FundsError(
    `This needs up to ${formatTokenAmount(needed, token)}, and you have ${formatTokenAmount(spendable, token)}.${offered}`,
    'too-little',
    token,
  );
}
