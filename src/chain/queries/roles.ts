import { useQuery } from '@tanstack/react-query';
import type { Role } from '#client/access/roles.ts';
import { read } from '#client/calls/read.ts';
import type { Chain } from '#client/chain.ts';
import { useChain } from '../context.ts';
import { type ChainQuery, chainQuery, on } from '../query.ts';

export function rolesQuery(chain: Chain, account: string): ChainQuery<Role[]> {
  return chainQuery({
    key: ['access', 'roles', account],
    read: async () => (await read(chain, chain.access.get_roles({ user: account }))) as Role[],
    refreshOn: [on('access')],
  });
}

/** Undefined until they are known; empty without an account. */
export function useRoles(account: string | undefined): Role[] | undefined {
  const { data } = useQuery({
    ...rolesQuery(useChain(), account ?? ''),
    enabled: account !== undefined,
  });
  return account === undefined ? [] : data;
}
