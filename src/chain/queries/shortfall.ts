import { useQuery } from '@tanstack/react-query';
import { type MoneyHolder, readShortfall } from '#client/access/solvency.ts';
import { useChain } from '../context.ts';
import { chainQuery, on } from '../query.ts';

/** How much of `token` the contract lacks; undefined unless it is known to be short. */
export function useShortAmount(contract: MoneyHolder, token: string): bigint | undefined {
  const chain = useChain();
  const { data } = useQuery({
    ...chainQuery({
      key: [contract, 'shortfall', token],
      read: () => readShortfall(chain, contract, token),
      refreshOn: [on(contract)],
    }),
    // A clawback is the token's event, which is not watched, so each new view asks again.
    staleTime: 0,
    // XLM has no issuer to take it back.
    enabled: token !== chain.nativeToken,
  });
  return data || undefined;
}

/** For the `blockedBy` of a deposit or a fee's payment. Code of version 1 would let either pass. */
export function useShortfall(contract: MoneyHolder, token: string): string | undefined {
  const isShort = useShortAmount(contract, token) !== undefined;
  return isShort ? 'Not while the contract is short of this token.' : undefined;
}
