// The times that the thing on screen is waiting for.
import { matchPath } from 'react-router';
import { read } from '#client/calls/read.ts';
import type { Chain } from '#client/chain.ts';
import { isActive } from '#client/commitments/formulas.ts';
import { readCommitment } from '#client/commitments/reads.ts';
import { ContractError } from '#client/errors/errors.ts';
import type { Pool } from '#client/generated/markets.ts';
import { isFinal, priceRuleOf } from '#client/markets/lifecycle.ts';

export interface Moment {
  label: string;
  /** Unix seconds on the ledger's clock. It may have passed. */
  at: bigint;
}

export interface Place {
  pathname: string;
  search: string;
}

function momentsOf(pool: Pool): Moment[] {
  if (isFinal(pool) || pool.phase === 'Disputed') return [];
  if (pool.proposal) {
    return [{ label: 'To the end of the time to dispute', at: pool.proposal.final_at }];
  }
  const close = { label: 'To this pool’s close', at: pool.end_time };
  const rule = priceRuleOf(pool);
  return rule ? [close, { label: 'To the reading of its price', at: rule.observe_at }] : [close];
}

function poolIdAt({ pathname, search }: Place): bigint | undefined {
  const text = matchPath('/admin', pathname)
    ? new URLSearchParams(search).get('pool')
    : matchPath('/markets/:id', pathname)?.params.id;
  return text && /^\d{1,10}$/.test(text) ? BigInt(text) : undefined;
}

/** Earliest first. */
export async function readMoments(chain: Chain, place: Place): Promise<Moment[]> {
  const poolId = poolIdAt(place);
  if (poolId !== undefined) {
    return read(chain, chain.markets.get_pool({ pool_id: poolId })).then(
      momentsOf,
      (error: unknown) => {
        if (error instanceof ContractError && error.variant === 'PoolNotFound') return [];
        throw error;
      },
    );
  }
  const id = matchPath('/commitments/:id', place.pathname)?.params.id;
  const commitment = id === undefined ? null : await readCommitment(chain, id);
  if (!commitment || !isActive(commitment)) return [];
  return [{ label: 'To this commitment’s unlock', at: commitment.expires_at }];
}
