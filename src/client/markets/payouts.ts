import { maxAmount, minAmount, sumAmounts } from '../tokens/amounts.ts';

const BPS = 10_000n;

/** All of a pool that its arithmetic depends on. */
export interface Pot {
  stakes: readonly bigint[];
  fee_bps: number;
}

export function stakeOn({ stakes }: Pot, outcome: number): bigint {
  return stakes[outcome] ?? 0n;
}

/** The fee comes out of losing stakes only, and there is none when nobody picked the outcome. */
export function feeIf(pot: Pot, outcome: number): bigint {
  const winningStake = stakeOn(pot, outcome);
  if (winningStake === 0n) return 0n;
  const total = sumAmounts(pot.stakes);
  return minAmount((total * BigInt(pot.fee_bps)) / BPS, total - winningStake);
}

/** What those who picked `outcome` would share. */
export function prizeIf(pot: Pot, outcome: number): bigint {
  return sumAmounts(pot.stakes) - feeIf(pot, outcome);
}

/** What `amount`, already in the pot on `outcome`, is paid if that outcome wins. Rounds down. */
export function payoutIf(pot: Pot, outcome: number, amount: bigint): bigint {
  return amount === 0n ? 0n : (amount * prizeIf(pot, outcome)) / stakeOn(pot, outcome);
}

export function withStake(pot: Pot, outcome: number, amount: bigint): Pot {
  const stakes = pot.stakes.map((stake, index) => (index === outcome ? stake + amount : stake));
  return { stakes, fee_bps: pot.fee_bps };
}

/** The outcome's share of the pot, rounded down; 0 in an empty pool. */
export function shareBps(pot: Pot, outcome: number): number {
  const total = sumAmounts(pot.stakes);
  return total === 0n ? 0 : Number((stakeOn(pot, outcome) * BPS) / total);
}

/** The first of the outcomes with the largest stake. */
export function favouriteOutcome({ stakes }: Pot): number {
  return stakes.indexOf(stakes.reduce(maxAmount));
}

/** Payout for each unit staked, in hundredths and rounded down; undefined if nobody picked it. */
export function payoutMultiple(pot: Pot, outcome: number): bigint | undefined {
  return stakeOn(pot, outcome) === 0n ? undefined : payoutIf(pot, outcome, 100n);
}

/** 1% of the pot, rounded up. */
export function disputeBond({ stakes }: Pot): bigint {
  return (sumAmounts(stakes) + 99n) / 100n;
}
