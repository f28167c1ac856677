import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { readListedTokens, Role } from '#client/access/roles.ts';
import { useChain } from '../context.ts';
import { chainQuery, on } from '../query.ts';

/** The tokens that new pools, commitments and tips may use. */
export function useListedTokens({ enabled = true } = {}): UseQueryResult<string[]> {
  const chain = useChain();
  return useQuery({
    enabled,
    ...chainQuery({
      key: ['access', 'listed-tokens'],
      read: () => readListedTokens(chain),
      refreshOn: [on('access', ({ data }) => 'role' in data && data.role === Role.Token)],
    }),
  });
}

/** The config's tokens, since a delisted one may still be owed, and any listed since. */
export function useKnownTokens(options?: { enabled: boolean }): string[] {
  const { nativeToken, config } = useChain();
  const { data: listed = [] } = useListedTokens(options);
  return [...new Set([nativeToken, ...Object.values(config.tokens), ...listed])];
}
