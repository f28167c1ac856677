// After a token has refused a payment: whose account is the cause, and in which token.
import { ContractError, FundsError } from '../errors/errors.ts';
import { isTokenRefusal } from '../errors/explain.ts';
import type { Account } from '../ledger/accounts.ts';
import type { Network } from '../rpc/network.ts';
import { formatTokenAmount } from '../tokens/amounts.ts';
import { readBalance, readRoom } from '../tokens/balances.ts';
import { readToken } from '../tokens/tokens.ts';
import { requireToken, requireTrustlineReserve, requireXlm } from './funds.ts';
import type { Intent } from './intent.ts';

interface Payout {
  token: string;
  to: string;
  /** Unknown when the server gives no diagnostics. */
  amount?: bigint;
}

async function requireRoom(
  network: Network,
  { token: address, to, amount }: Payout,
): Promise<void> {
  const balance = await readBalance(network, address, to);
  requireToken(balance, 0n);
  const { token } = balance;
  const room = await readRoom(network, token, to);
  if (room === undefined || (amount !== undefined && amount <= room)) return;
  const pays =
    amount === undefined ? '' : `, and this pays you ${formatTokenAmount(amount, token)}`;
  throw new FundsError(
    `Your trustline has room for only ${formatTokenAmount(room, token)} more${pays}. Raise its limit in your wallet, or cancel offers to buy it.`,
    'no-room',
    token,
  );
}

/** The token's own sentences do not say which token it is, and a call may pay in several. */
async function namingToken(
  network: Network,
  failure: ContractError,
  token: string,
): Promise<ContractError> {
  const { symbol } = await readToken(network, token);
  const { message, cause, details } = failure;
  return new ContractError(`${message} The token is ${symbol}.`, failure, { cause, details });
}

/** After a failed simulation: throws a clearer error if the cause is a balance or a trustline. */
export async function blameFunds(
  network: Network,
  signer: string,
  account: Account,
  { call, spends = [], payouts = [] }: Intent<unknown>,
  failure: ContractError,
): Promise<void> {
  const refusal = failure.cause instanceof ContractError ? failure.cause : failure;
  if (!isTokenRefusal(refusal) && !refusal.variant?.startsWith('InsufficientBalance')) return;
  await requireTrustlineReserve(network, account, call, 0n);
  requireXlm(network, account, spends, 0n);
  for (const { token, maxAmount } of spends) {
    requireToken(await readBalance(network, token, signer), maxAmount);
  }
  // Without the server's diagnostics, only the intent knows which token may have refused.
  const { contract, address, transfer } = refusal;
  const refused = contract === 'token' && transfer && { token: address, ...transfer };
  for (const payout of refused ? [refused] : payouts) {
    if (payout.to === signer) await requireRoom(network, payout);
  }
  if (contract === 'token') throw await namingToken(network, failure, address);
}
