// How someone has done in pools, from the ledger alone.
import type { UserPool } from '../generated/markets.ts';
import { sumAmounts } from '../tokens/amounts.ts';
import { claimOf } from './claims.ts';

export interface PoolRecord {
  /** Refunded pools are neither decided nor undecided. */
  decided: number;
  undecided: number;
  /** Of the decided, those that paid more than was staked. */
  inProfit: number;
  /** By token, on decided pools, claimed or not. */
  profits: Map<string, bigint>;
}

export function recordOf(held: UserPool[], user: string, now: bigint): PoolRecord {
  const claims = held.flatMap((each) => {
    const claim = claimOf(each, user, now);
    return claim ? { ...claim, token: each.pool.token } : [];
  });
  const decided = claims.filter(({ result }) => result !== 'refund');
  const byToken = [...Map.groupBy(decided, ({ token }) => token)];
  return {
    decided: decided.length,
    undecided: held.length - claims.length,
    inProfit: decided.filter(({ result }) => result === 'won').length,
    profits: new Map(
      byToken.map(([token, each]) => [token, sumAmounts(each.map(({ profit }) => profit))]),
    ),
  };
}
