import { useRoles } from '#chain/queries/roles.ts';
import { Role } from '#client/access/roles.ts';
import { useAccount } from '#wallet/context.ts';

export function useIsAdmin(): boolean {
  return useRoles(useAccount())?.includes(Role.Admin) ?? false;
}

/** The admin or an operator: those who decide pools. */
export function useIsStaff(): boolean {
  return (
    useRoles(useAccount())?.some((role) => role === Role.Admin || role === Role.Operator) ?? false
  );
}
