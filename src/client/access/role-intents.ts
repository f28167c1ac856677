import type { Chain } from '../chain.ts';
import type { Intent } from '../transactions/intent.ts';
import { keptPowersNote } from './kept-powers.ts';
import { isListing, roleNames, type Role } from './roles.ts';

export interface Grant {
  admin: string;
  user: string;
  role: Role;
}

export function assignRoleIntent(chain: Chain, grant: Grant): Intent<undefined> {
  const name = roleNames[grant.role];
  return {
    title: isListing(grant.role) ? `List a ${name}` : `Appoint an ${name}`,
    call: chain.access.assign_role(grant),
    notes: [`The ${name} is ${grant.user}.`],
  };
}

export function revokeRoleIntent(chain: Chain, grant: Grant): Intent<undefined> {
  const name = roleNames[grant.role];
  const call = chain.access.revoke_role(grant);
  const who = `The ${name} is ${grant.user}.`;
  if (!isListing(grant.role)) return { title: `Remove an ${name}`, call, notes: [who] };
  const effect = 'Nothing new can use it. Money that is already in can still be taken out.';
  return { title: `Delist a ${name}`, call, notes: [who, effect] };
}

export async function proposeAdminIntent(
  chain: Chain,
  admin: string,
  newAdmin: string,
): Promise<Intent<undefined>> {
  return {
    title: 'Offer the admin role',
    call: chain.access.propose_admin({ admin, new_admin: newAdmin }),
    notes: [
      `It is offered to ${newAdmin}.`,
      'You stay the admin until they accept. After that you cannot take it back.',
      await keptPowersNote(chain, admin),
    ],
  };
}

export function cancelHandoverIntent(chain: Chain, admin: string): Intent<undefined> {
  return {
    title: 'Withdraw the offer of the admin role',
    call: chain.access.cancel_handover({ admin }),
  };
}

export async function acceptAdminIntent(
  chain: Chain,
  admin: string,
  newAdmin: string,
): Promise<Intent<undefined>> {
  return {
    title: 'Become the admin',
    call: chain.access.accept_admin({ new_admin: newAdmin }),
    notes: [
      'The present admin loses the role. Pending upgrades stay as they are.',
      await keptPowersNote(chain, admin),
    ],
  };
}
