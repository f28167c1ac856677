import { useChain } from '#chain/context.ts';
import { useBalance } from '#chain/queries/tokens.ts';
import { formatTokenAmount } from '#client/tokens/amounts.ts';
import { maxSpendable } from '#client/tokens/balances.ts';
import { formatRounded } from '#client/tokens/rounding.ts';
import type { Token } from '#client/tokens/tokens.ts';
import { useAccount } from '#wallet/context.ts';

interface Budget {
  /** The balance in words, once it is known. */
  note: string | undefined;
  /** What "Max" may spend. */
  most: bigint | undefined;
  /** Why the account cannot put up `amount`, if it cannot. */
  shortfall: (amount: bigint) => string | undefined;
}

/** What the connected account can spend on keys. */
export function useBudget(token: Token): Budget {
  const chain = useChain();
  const { data: balance, isError } = useBalance(token.address, useAccount());
  // An unfunded account or a missing trustline is left to the review, which offers the fix.
  if (!balance || balance.problem) {
    const note = isError ? 'Balance unavailable' : balance && `No ${token.symbol} yet`;
    return { note, most: undefined, shortfall: () => undefined };
  }
  const format = (amount: bigint): string => formatTokenAmount(amount, token);
  const most = maxSpendable(chain, balance);
  return {
    note: `Balance ${formatRounded(balance.amount, token)}`,
    most,
    shortfall: (amount) =>
      amount > balance.spendable
        ? `This needs ${format(amount)} up front, and you can spend ${format(most)}.`
        : undefined,
  };
}
