import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { Chain } from '#client/chain.ts';
import { type Balance, readBalance } from '#client/tokens/balances.ts';
import { readToken, type Token, xlm } from '#client/tokens/tokens.ts';
import { useChain } from '../context.ts';
import { balanceKey, type DatedBalance } from '../own-balances.ts';
import { type ChainQuery, chainQuery } from '../query.ts';

export function tokenQuery(chain: Chain, address: string): ChainQuery<Token> {
  return {
    ...chainQuery({ key: ['token', address], read: () => readToken(chain, address) }),
    staleTime: 'static',
    gcTime: Infinity,
    ...(address === chain.nativeToken && { initialData: xlm(chain) }),
  };
}

/** Undefined while loading, or while `address` is. XLM is known at once. */
export function useToken(address: string | undefined): Token | undefined {
  return useQuery({ ...tokenQuery(useChain(), address ?? ''), enabled: address !== undefined })
    .data;
}

/** Follows others' payments only for the connected account, whose token events are watched. */
export function balanceQuery(
  chain: Chain,
  token: string,
  holder: string,
): ChainQuery<DatedBalance> {
  return {
    ...chainQuery({
      key: balanceKey(token, holder),
      read: async () => ({
        ...(await readBalance(chain, token, holder)),
        noLaterThan: chain.rpc.progress.latest,
      }),
    }),
    meta: { isBalance: true, refreshOn: [(event) => event.address === token] },
  };
}

/** Idle until both are known. */
export function useBalance(
  token: string | undefined,
  holder: string | undefined,
): UseQueryResult<Balance> {
  const enabled = token !== undefined && holder !== undefined;
  return useQuery({ ...balanceQuery(useChain(), token ?? '', holder ?? ''), enabled });
}
