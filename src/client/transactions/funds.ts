// What the account must hold, said before signing and in terms of what to do about it.
import { ContractError, FundsError } from '../errors/errors.ts';
import { isTokenRefusal } from '../errors/explain.ts';
import type { Account } from '../ledger/accounts.ts';
import type { Network } from '../rpc/network.ts';
import { formatTokenAmount, formatXlm } from '../tokens/amounts.ts';
import { type Balance, readBalance } from '../tokens/balances.ts';
import { type Token, xlm } from '../tokens/tokens.ts';
import type { Intent, Spend } from './intent.ts';

export function noAccountError(network: Network): FundsError {
  const message =
    'This account is not on the network yet. It needs to receive at least 1 XLM first.';
  return new FundsError(message, 'no-account', xlm(network));
}

function noTrustlineError(token: Token): FundsError {
  const message = `Your account has no trustline for ${token.symbol}, so it cannot hold any yet.`;
  return new FundsError(message, 'no-trustline', token);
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
    `This needs up to ${needed}. You can spend ${formatXlm(account.spendable)}; ` +
      `the network keeps ${formatXlm(account.balance - account.spendable)} of your balance in reserve.`,
    'too-little',
    xlm(network),
  );
}

function requireToken({ token, spendable, problem }: Balance, needed: bigint): void {
  if (problem === 'no-trustline') throw noTrustlineError(token);
  if (problem === 'frozen') {
    throw new FundsError(`The issuer of ${token.symbol} has frozen your balance.`, problem, token);
  }
  if (needed <= spendable) return;
  throw new FundsError(
    `This needs up to ${formatTokenAmount(needed, token)}, and you have ${formatTokenAmount(spendable, token)}.`,
    'too-little',
    token,
  );
}

/** After a failed simulation: throws the clearer error if the cause is the signer's own funds. */
export async function blameFunds(
  network: Network,
  signer: string,
  account: Account,
  { spends = [], payouts = [] }: Intent<unknown>,
  failure: ContractError,
): Promise<void> {
  const refusal = failure.cause instanceof ContractError ? failure.cause : failure;
  const isAboutFunds =
    isTokenRefusal(refusal) || refusal.variant?.startsWith('InsufficientBalance');
  if (!isAboutFunds) return;
  requireXlm(network, account, spends, 0n);
  for (const { token, maxAmount } of spends) {
    requireToken(await readBalance(network, token, signer), maxAmount);
  }
  // Without the server's diagnostics, only the intent knows which token may have refused.
  const suspects = payouts.filter(({ to }) => to === signer).map(({ token }) => token);
  if (refusal.variant === 'TrustlineMissing') suspects.push(refusal.address);
  for (const token of suspects) requireToken(await readBalance(network, token, signer), 0n);
}
