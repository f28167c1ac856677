import type { Balance } from '#client/tokens/balances.ts';
import { formatShare } from '#client/tokens/rounding.ts';

/** Says so when `amount` is more than half of what the account can spend. */
export function describeLargeShare(
  amount: bigint,
  { token, spendable }: Pick<Balance, 'token' | 'spendable'>,
): string | undefined {
  if (amount * 2n <= spendable || amount > spendable) return undefined;
  const share =
    amount === spendable ? 'all' : formatShare(amount, spendable, { fractionDigits: 0 });
  return `This is ${share} of your ${token.symbol}.`;
}
