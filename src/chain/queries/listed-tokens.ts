import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { Role } from '#client/access/roles.ts';
import { read } from '#client/calls/read.ts';
import type { Chain } from '#client/chain.ts';
import { useChain } from '../context.ts';
import { chainQuery, on } from '../query.ts';

const PAGE_SIZE = 50;

async function readListedTokens(chain: Chain): Promise<string[]> {
  const tokens: string[] = [];
  for (let cursor = 0, total = 1; cursor < total;) {
    const call = chain.access.get_role_members({ role: Role.Token, cursor, limit: PAGE_SIZE });
    const page = await read(chain, call);
    tokens.push(...page.items);
    [cursor, total] = [page.next_cursor, page.total_count];
  }
  return tokens;
}

/** The tokens that new pools, commitments and tips may use. */
export function useListedTokens(): UseQueryResult<string[]> {
  const chain = useChain();
  return useQuery(
    chainQuery({
      key: ['access', 'listed-tokens'],
      read: () => readListedTokens(chain),
      refreshOn: [on('access', ({ data }) => 'role' in data && data.role === Role.Token)],
    }),
  );
}

/** The config's tokens, since a delisted one may still be owed, and any listed since. */
export function useKnownTokens(): string[] {
  const { nativeToken, config } = useChain();
  const { data: listed = [] } = useListedTokens();
  return [...new Set([nativeToken, ...Object.values(config.tokens), ...listed])];
}
