// A transaction's receipt says what it moved and what it cost, so the new balances need not wait
// for one more round trip. They are read again all the same.
import type { QueryClient, QueryKey } from '@tanstack/react-query';
import type { Chain } from '#client/chain.ts';
import { maxAmount, sumAmounts } from '#client/tokens/amounts.ts';
import type { Balance } from '#client/tokens/balances.ts';
import type { TransactionRecord } from '#client/transactions/records.ts';

export interface DatedBalance extends Balance {
  /** It was read at this ledger or an earlier one. */
  noLaterThan: number;
}

export const balanceKey = (token: string, holder: string): QueryKey => ['balance', token, holder];

export function creditBalances(
  { nativeToken }: Chain,
  queryClient: QueryClient,
  { account, applied, changes }: TransactionRecord,
): void {
  if (!applied) return;
  const moves = [...changes, { token: nativeToken, amount: -applied.feeCharged }];
  for (const [token, ofToken] of Map.groupBy(moves, (move) => move.token)) {
    const key = balanceKey(token, account);
    const state = queryClient.getQueryState<DatedBalance>(key);
    const isFresh = state?.status === 'success' && state.fetchStatus === 'idle';
    if (!isFresh || state.isInvalidated || !state.data) continue;
    const before = state.data;
    const mayCountIt = before.noLaterThan >= applied.ledger;
    // An issuer's own asset has no balance to change.
    if (mayCountIt || before.problem || before.token.asset?.issuer === account) continue;
    const change = sumAmounts(ofToken.map(({ amount }) => amount));
    if (before.amount + change < 0n) continue;
    queryClient.setQueryData<DatedBalance>(key, {
      ...before,
      amount: before.amount + change,
      spendable: maxAmount(before.spendable + change, 0n),
    });
  }
}
