// The state and the sums of docs/contracts/markets.md.
import type { MarketParams, MarketStatus, Phase, PriceRule } from '#client/generated/markets.ts';

export interface Staker {
  /** By outcome. */
  stakes: bigint[];
  claimed: boolean;
}

export interface Pool extends MarketParams {
  creator?: string;
  feeBps: number;
  answerBy: bigint;
  text: string;
  notes: { proposal: string; dispute: string };
  phase: Phase;
  stakers: Record<string, Staker>;
  /** Those who have claimed without a stake. */
  strangers: string[];
  /** The proposed outcome, until the pool is resolved. */
  outcome?: number;
  finalAt?: bigint;
  dispute?: { user: string; bond: bigint; disputed_at: bigint; forfeited: boolean };
  isArchived: boolean;
  /** The contract's version when the pool was made. */
  version: number;
}

export interface MarketsBooks {
  feeBps: number;
  treasury: string;
  baseToken: string;
  pools: Pool[];
  /** By token: what the treasury has been paid. */
  withdrawn: Record<string, bigint>;
  /** The feed's records, by the start of their period. */
  prices: Record<string, { value: bigint; postedAt: bigint }>;
}

export function openMarketsBooks(): MarketsBooks {
  return { feeBps: 300, treasury: '', baseToken: '', pools: [], withdrawn: {}, prices: {} };
}

const add = (amounts: bigint[]): bigint => amounts.reduce((a, b) => a + b, 0n);

export const priceRuleOf = ({ resolver }: MarketParams): PriceRule | undefined =>
  resolver.tag === 'Price' ? resolver.values[0] : undefined;

export const isFinal = ({ phase }: Pool): boolean => phase === 'Resolved' || phase === 'Cancelled';

export const stakeOn = (pool: Pool, outcome = -1): bigint =>
  add(Object.values(pool.stakers).map(({ stakes }) => stakes[outcome] ?? 0n));

export const potOf = (pool: Pool): bigint =>
  add(Object.values(pool.stakers).map(({ stakes }) => add(stakes)));

/** Whether the pot goes to winners. Otherwise a final pool returns every stake. */
export const hasWinners = (pool: Pool): boolean =>
  pool.phase === 'Resolved' && stakeOn(pool, pool.outcome) > 0n;

export function feeOf(pool: Pool): bigint {
  if (!hasWinners(pool)) return 0n;
  const share = (potOf(pool) * BigInt(pool.feeBps)) / 10_000n;
  const lost = potOf(pool) - stakeOn(pool, pool.outcome);
  return share < lost ? share : lost;
}

/** A staker's part of the pot, which is their stake until there are winners. */
export function shareOf(pool: Pool, { stakes }: Staker): bigint {
  if (!hasWinners(pool)) return add(stakes);
  const stake = stakes[pool.outcome ?? -1] ?? 0n;
  return (stake * (potOf(pool) - feeOf(pool))) / stakeOn(pool, pool.outcome);
}

export const bondDueTo = ({ dispute }: Pool, user: string): bigint =>
  dispute?.user === user && !dispute.forfeited ? dispute.bond : 0n;

/** Where a pool's money stands. The three add up to what it took in and has not paid out. */
export interface Standing {
  locked: bigint;
  bond: bigint;
  /** The fee, a forfeited bond and, once the last winner has claimed, what rounding left. */
  collected: bigint;
  dust: bigint;
}

export function standingOf(pool: Pool): Standing {
  const stakers = Object.values(pool.stakers);
  const paid = add(stakers.filter(({ claimed }) => claimed).map((each) => shareOf(pool, each)));
  const left = potOf(pool) - feeOf(pool) - paid;
  const isSpent =
    hasWinners(pool) &&
    stakers.every(({ claimed, stakes }) => claimed || !stakes[pool.outcome ?? -1]);
  const dust = isSpent ? left : 0n;
  const { user = '', bond = 0n, forfeited } = pool.dispute ?? {};
  return {
    locked: left - dust,
    bond: pool.stakers[user]?.claimed ? 0n : bondDueTo(pool, user),
    collected: feeOf(pool) + dust + (forfeited ? bond : 0n),
    dust,
  };
}

const standingsIn = ({ pools }: MarketsBooks, token: string): Standing[] =>
  pools.filter((pool) => pool.token === token).map(standingOf);

export const accruedFees = (books: MarketsBooks, token: string): bigint =>
  add(standingsIn(books, token).map(({ collected }) => collected)) - (books.withdrawn[token] ?? 0n);

export const owedIn = (books: MarketsBooks, token: string): bigint =>
  add(standingsIn(books, token).map(({ locked, bond, collected }) => locked + bond + collected)) -
  (books.withdrawn[token] ?? 0n);

export function statusOf(pool: Pool, now: bigint): MarketStatus {
  if (pool.isArchived) return 'Closed';
  if (pool.phase !== 'Open' && pool.phase !== 'Proposed') return pool.phase;
  return now < pool.end_time ? 'Active' : 'Ended';
}
