import { useRoles } from '#chain/queries/roles.ts';
import { Role } from '#client/access/roles.ts';
import { useAccount } from '#wallet/context.ts';

export function useIsAdmin(): boolean {
  return useRoles(useAccount())?.includes(Role.Admin) ?? false;
}
