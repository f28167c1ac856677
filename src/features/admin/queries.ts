import { versionQuery } from '#chain/queries/code.ts';
import { chainQuery, on, type ChainQuery } from '#chain/query.ts';
import type { OwnContract } from '#client/access/contracts.ts';
import { describeCandidate } from '#client/access/listing.ts';
import type { Role } from '#client/access/roles.ts';
import { readSolvency, type Solvency } from '#client/access/solvency.ts';
import { readWasmCode, requireSuccessor } from '#client/access/upgrades.ts';
import { read } from '#client/calls/read.ts';
import type { Chain } from '#client/chain.ts';
import { ClientError } from '#client/errors/errors.ts';
import type { MemberPage } from '#client/generated/access.ts';
import { readLifetimes, type Lifetime } from '#client/ledger/lifetimes.ts';

export const MEMBERS_PER_PAGE = 50;

export function membersQuery(chain: Chain, role: Role, cursor = 0): ChainQuery<MemberPage> {
  return chainQuery({
    key: ['access', 'members', role, cursor],
    read: () =>
      read(chain, chain.access.get_role_members({ role, cursor, limit: MEMBERS_PER_PAGE })),
    refreshOn: [on('access', ({ data }) => 'role' in data && data.role === role)],
  });
}

export function candidateQuery(chain: Chain, role: Role, address: string): ChainQuery<string> {
  return chainQuery({
    key: ['access', 'candidate', role, address],
    read: () => describeCandidate(chain, role, address),
  });
}

/** The size of uploaded code, if it can succeed `contract`'s own. */
export function successorQuery(
  chain: Chain,
  contract: OwnContract,
  wasmHash: string,
): ChainQuery<number> {
  return chainQuery({
    key: ['access', 'successor', contract.address, wasmHash],
    async read() {
      const wasm = await readWasmCode(chain, wasmHash);
      if (!wasm) throw new ClientError('No code with this hash has been uploaded to the network.');
      await requireSuccessor(chain, contract, wasm);
      return wasm.length;
    },
  });
}

export function solvencyQuery(chain: Chain, token: string): ChainQuery<Solvency[]> {
  return chainQuery({
    key: ['solvency', token],
    read: () => readSolvency(chain, token),
    refreshOn: [on('keys'), on('markets'), on('commitments'), on('donations')],
  });
}

/** Paying rent emits no event, so whoever pays must refetch this. */
export function lifetimesQuery(chain: Chain): ChainQuery<Lifetime[]> {
  return chainQuery({
    key: ['lifetimes'],
    read: () => readLifetimes(chain),
    refreshOn: [on('access', ({ name }) => name === 'UpgradeTakenEvent')],
  });
}

/** Every address that has been sealed. Null while access cannot seal. */
export function sealsQuery(chain: Chain): ChainQuery<string[] | null> {
  return chainQuery({
    key: ['access', 'seals'],
    read: async (cached) =>
      (await cached(versionQuery(chain, 'access'))) >= 2
        ? read(chain, chain.access.get_seals())
        : null,
    refreshOn: [on('access', ({ name }) => name === 'SealedEvent' || name === 'UpgradeTakenEvent')],
  });
}

/** The address of the creator with this handle, or null. */
export function handleOwnerQuery(chain: Chain, handle: string): ChainQuery<string | null> {
  return chainQuery({
    key: ['keys', 'handle-owner', handle],
    read: async () =>
      (await read(chain, chain.keys.find_creator_by_handle({ handle })))?.creator ?? null,
    refreshOn: [on('keys', ({ name }) => name === 'CreatorRegisteredEvent')],
  });
}

export function poolCountQuery(chain: Chain): ChainQuery<number> {
  return chainQuery({
    key: ['markets', 'pool-count'],
    read: () => read(chain, chain.markets.get_pool_count()),
    refreshOn: [on('markets', ({ name }) => name === 'PoolCreatedEvent')],
  });
}
