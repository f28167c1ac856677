import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useChain } from '#chain/context.ts';
import { useAccount } from '#wallet/context.ts';
import { type Holding, holdingQuery } from '../queries.ts';

/** The connected account's keys of `creator`. Idle without an account. */
export function useHolding(creator: string): UseQueryResult<Holding> {
  const account = useAccount();
  return useQuery({
    ...holdingQuery(useChain(), creator, account ?? ''),
    enabled: account !== undefined,
  });
}
