import { useRoles } from '#chain/queries/roles.ts';
import { Role, roleNames } from '#client/access/roles.ts';
import { useAccount } from '#wallet/context.ts';

/** For a button's `blockedBy`: undefined when the connected account holds `role`. */
export function useNeedsRole(role: Role): string | undefined {
  const roles = useRoles(useAccount());
  if (roles?.includes(role)) return undefined;
  if (!roles) return 'This account’s roles have not loaded yet.';
  return `Only ${role === Role.Admin ? 'the' : 'an'} ${roleNames[role]} can do this.`;
}
