import { Role } from '../access/roles.ts';
import { type Call } from '../calls/contract.ts';
import { CONTRACT_PAGE_SIZE } from '../calls/pages.ts';
import { read } from '../calls/read.ts';
import type { Chain } from '../chain.ts';
import type { Commitment, CommitmentPage } from '../generated/commitments.ts';
import { MAX_VAULTS } from './rules.ts';
import { askVault, valueCommitments, type ValuedCommitment } from './valuation.ts';
import { vaultAt } from './vault-spec.ts';

/** Older commitments of one owner are still found by their id. */
const MAX_OWNER_COMMITMENTS = 300;

/** At most `CONTRACT_PAGE_SIZE` ids. Unknown ones are left out. */
export async function readCommitments(chain: Chain, ids: string[]): Promise<ValuedCommitment[]> {
  if (ids.length === 0) return [];
  const stored = await read(chain, chain.commitments.get_commitments({ commitment_ids: ids }));
  return valueCommitments(chain, stored);
}

export async function readCommitment(chain: Chain, id: string): Promise<ValuedCommitment | null> {
  const [commitment] = await readCommitments(chain, [id]);
  return commitment ?? null;
}

export interface OwnerCommitments {
  /** Newest first, at most `MAX_OWNER_COMMITMENTS`. */
  items: ValuedCommitment[];
  /** Past that limit, those that it made and gave away may still be counted. */
  total: number;
}

export async function readOwnerCommitments(chain: Chain, owner: string): Promise<OwnerCommitments> {
  const pageAt = (cursor: number): Call<CommitmentPage> =>
    chain.commitments.get_owner_commitments({ owner, cursor, limit: CONTRACT_PAGE_SIZE });
  const first = await read(chain, pageAt(0));
  const pageCount = Math.ceil(
    Math.min(first.total_count, MAX_OWNER_COMMITMENTS) / CONTRACT_PAGE_SIZE,
  );
  const rest = await Promise.all(
    Array.from({ length: pageCount - 1 }, (_, index) =>
      read(chain, pageAt((index + 1) * CONTRACT_PAGE_SIZE)),
    ),
  );
  // A commitment made between two requests shifts the pages, so one may come twice.
  const byId = new Map(
    [first, ...rest].flatMap(({ items }) => items).map((item) => [item.commitment_id, item]),
  );
  const newestFirst = [...byId.values()].sort((a, b) => Number(b.created_at - a.created_at));
  const unread = Math.max(first.total_count - MAX_OWNER_COMMITMENTS, 0);
  return { items: await valueCommitments(chain, newestFirst), total: byId.size + unread };
}

export interface ListedVault {
  address: string;
  /** Undefined when the vault does not answer. */
  asset: string | undefined;
  listedAt: bigint;
}

/** The first `CONTRACT_PAGE_SIZE` listed vaults. */
export async function readListedVaults(chain: Chain): Promise<ListedVault[]> {
  const role = Role.Vault;
  const { items } = await read(
    chain,
    chain.access.get_role_members({ role, cursor: 0, limit: CONTRACT_PAGE_SIZE }),
  );
  const vaults = await Promise.all(
    items.map(async (address) => {
      const [asset, listedAt] = await Promise.all([
        askVault(read(chain, vaultAt(address).query_asset())),
        read(chain, chain.access.get_role_since({ user: address, role })),
      ]);
      return listedAt === undefined ? [] : [{ address, asset, listedAt }];
    }),
  );
  return vaults.flat();
}

/** The vaults that the contract would let this commitment use, its loss limit aside. */
export function eligibleVaults(commitment: Commitment, vaults: ListedVault[]): ListedVault[] {
  const inUse = new Set(commitment.allocations.map(({ target_pool }) => target_pool));
  return vaults.filter(
    ({ address, asset, listedAt }) =>
      asset === commitment.asset_address &&
      listedAt <= commitment.created_at &&
      (inUse.has(address) || inUse.size < MAX_VAULTS),
  );
}
