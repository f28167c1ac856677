import { readList } from '../calls/pages.ts';
import { read } from '../calls/read.ts';
import type { Chain } from '../chain.ts';

/** The last three are held by contracts, and mean that new money may use them. */
export const Role = { Admin: 0, Operator: 1, Allocator: 2, Token: 3, Vault: 4, Feed: 5 } as const;
export type Role = (typeof Role)[keyof typeof Role];

export const roleNames: Record<Role, string> = {
  [Role.Admin]: 'admin',
  [Role.Operator]: 'operator',
  [Role.Allocator]: 'allocator',
  [Role.Token]: 'token',
  [Role.Vault]: 'vault',
  [Role.Feed]: 'price feed',
};

export const isListing = (role: Role): boolean => role >= Role.Token;

export function readListedTokens(chain: Chain): Promise<string[]> {
  return readList((cursor, limit) =>
    read(chain, chain.access.get_role_members({ role: Role.Token, cursor, limit })),
  );
}
