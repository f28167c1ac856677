import { versionQuery } from '#chain/queries/code.ts';
import { onHiding } from '#chain/queries/hidden.ts';
import { type Cached, type ChainQuery, chainQuery } from '#chain/query.ts';
import { read } from '#client/calls/read.ts';
import type { Chain } from '#client/chain.ts';
import { ContractError } from '#client/errors/errors.ts';
import type { PoolNotes, PoolRules } from '#client/generated/markets.ts';
import { type ShownPool, showPool } from '#client/markets/shown.ts';
import { hiddenPools, onPools } from '../queries.ts';

export interface FullPool extends ShownPool {
  rules: PoolRules;
  notes: PoolNotes;
}

const NO_NOTES: PoolNotes = { proposal: '', dispute: '' };

const hasRulesAndNotes = async (chain: Chain, cached: Cached): Promise<boolean> =>
  (await cached(versionQuery(chain, 'markets'))) >= 2;

/** They never change, so a stake does not read them again. Null where the contract has none. */
function rulesQuery(chain: Chain, pool_id: bigint): ChainQuery<PoolRules | null> {
  return chainQuery({
    key: ['markets', 'rules', pool_id],
    // Asked before the version is known, which saves the page a round trip.
    read: (cached) =>
      read(chain, chain.markets.get_pool_rules({ pool_id })).catch(async (error: unknown) => {
        if (await hasRulesAndNotes(chain, cached)) throw error;
        return null;
      }),
  });
}

async function readNotes(chain: Chain, cached: Cached, pool_id: bigint): Promise<PoolNotes> {
  if (!(await hasRulesAndNotes(chain, cached))) return NO_NOTES;
  return read(chain, chain.markets.get_pool_notes({ pool_id }));
}

async function readWordedPool(
  chain: Chain,
  cached: Cached,
  pool_id: bigint,
  revealsHidden: boolean,
): Promise<Omit<FullPool, 'rules'>> {
  const [pool, hidden] = await Promise.all([
    read(chain, chain.markets.get_pool({ pool_id })),
    hiddenPools(chain, cached),
  ]);
  const isHidden = hidden.has(pool_id);
  const isMasked = isHidden && !revealsHidden;
  const mayHaveNotes = !isMasked && (pool.resolved || pool.proposal !== undefined);
  const [worded, notes] = await Promise.all([
    showPool(chain, pool, isMasked),
    mayHaveNotes ? readNotes(chain, cached, pool_id) : NO_NOTES,
  ]);
  return { ...worded, isHidden, notes };
}

async function readFullPool(
  chain: Chain,
  cached: Cached,
  pool_id: bigint,
  revealsHidden: boolean,
): Promise<FullPool> {
  const [pool, rules] = await Promise.all([
    readWordedPool(chain, cached, pool_id, revealsHidden),
    cached(rulesQuery(chain, pool_id)),
  ]);
  const { text, answer_by } = rules ?? { text: '', answer_by: pool.end_time };
  return { ...pool, rules: { text: pool.isHidden && !revealsHidden ? '' : text, answer_by } };
}

/** `revealsHidden` is for those who must read a hidden pool in order to decide it, or to dispute. */
export function poolQuery(
  chain: Chain,
  poolId: bigint,
  revealsHidden = false,
): ChainQuery<FullPool | null> {
  return chainQuery({
    key: ['markets', 'pool', poolId, revealsHidden],
    read: (cached) =>
      readFullPool(chain, cached, poolId, revealsHidden).catch((error: unknown) => {
        if (error instanceof ContractError && error.variant === 'PoolNotFound') return null;
        throw error;
      }),
    refreshOn: [onHiding, onPools((id) => id === poolId)],
  });
}
