// What the contract's running totals should be, added up afresh from its pools and from the test's
// own notes of who staked and who was paid.
import type { Pool } from '#client/generated/markets.ts';
import { isFinal } from '#client/markets/lifecycle.ts';
import { feeIf } from '#client/markets/payouts.ts';
import { sumAmounts } from '#client/tokens/amounts.ts';

export interface Note {
  user: string;
  poolId: bigint;
  outcome: number;
  amount: bigint;
}

export interface Notes {
  /** One for each position. */
  bets: Note[];
  claims: Omit<Note, 'outcome'>[];
  withdrawals: { token: string; amount: bigint }[];
}

const total = (items: { amount: bigint }[]) => sumAmounts(items.map(({ amount }) => amount));
const countUsers = (bets: Note[]) => new Set(bets.map(({ user }) => user)).size;

function recountPool(pool: Pool, notes: Notes) {
  const inPool = ({ poolId }: { poolId: bigint }) => poolId === pool.pool_id;
  const claims = notes.claims.filter(inPool);
  const bond = pool.dispute?.bond ?? 0n;
  const bondDue = pool.dispute?.forfeited ? 0n : bond;
  const bets = notes.bets.filter(inPool).map((bet) => {
    const claim = claims.find(({ user }) => user === bet.user);
    const won = pool.resolved && pool.outcome === bet.outcome;
    const returned = pool.dispute?.user === bet.user ? bondDue : 0n;
    return { ...bet, won, claimed: !!claim, winnings: won && claim ? claim.amount - returned : 0n };
  });
  const bondHeld = claims.some(({ user }) => user === pool.dispute?.user) ? 0n : bondDue;
  const paidFromPot = total(claims) - (bondDue - bondHeld);
  const fee = pool.resolved ? feeIf(pool, pool.outcome) : 0n;
  const left = total(bets) - fee - paidFromPot;
  const winners = bets.filter(({ won }) => won);
  const dust = winners.length > 0 && winners.every(({ claimed }) => claimed) ? left : 0n;
  return { pool, bets, bondHeld, locked: left - dust, collected: fee + dust + bond - bondDue };
}

export function recount(pools: Pool[], notes: Notes, baseToken: string) {
  const counts = pools.map((pool) => recountPool(pool, notes));
  type Count = (typeof counts)[number];
  const inToken = (token: string, among = counts) =>
    among.filter(({ pool }) => pool.token === token);
  const sum = (among: Count[], field: 'locked' | 'collected' | 'bondHeld') =>
    sumAmounts(among.map((count) => count[field]));
  const betsOf = (among: Count[]) => among.flatMap(({ bets }) => bets);
  const base = inToken(baseToken);

  const accruedFees = (token: string) =>
    sum(inToken(token), 'collected') -
    total(notes.withdrawals.filter((each) => each.token === token));

  return {
    accruedFees,
    owed: (token: string) =>
      sum(inToken(token), 'locked') + sum(inToken(token), 'bondHeld') + accruedFees(token),
    pools: counts.map(({ pool, bets }) => ({
      total_stake: total(bets),
      stakes: pool.outcomes.map((_, index) =>
        total(bets.filter(({ outcome }) => outcome === index)),
      ),
      participant_count: countUsers(bets),
      position_count: bets.length,
    })),
    state: {
      total_markets: pools.length,
      active_markets: pools.filter((pool) => !isFinal(pool)).length,
      resolved_markets: pools.filter(({ resolved }) => resolved).length,
      total_value_locked: sum(base, 'locked'),
      total_fees_collected: sum(base, 'collected'),
    },
    dashboard: {
      active_user_count: countUsers(notes.bets),
      platform_stats: {
        total_bets_placed: BigInt(notes.bets.length),
        total_volume: total(betsOf(base)),
      },
    },
    categories: [...Map.groupBy(counts, ({ pool }) => pool.category)].map(([category, among]) => ({
      category,
      market_count: among.length,
      total_volume: total(betsOf(inToken(baseToken, among))),
      participant_count: countUsers(betsOf(among)),
      resolved_count: among.filter(({ pool }) => pool.resolved).length,
    })),
    user(address: string) {
      const own = (among: Count[]) => betsOf(among).filter(({ user }) => user === address);
      return {
        total_staked: total(own(base)),
        total_winnings: sumAmounts(own(base).map(({ winnings }) => winnings)),
        open_stake: total(own(base).filter(({ claimed }) => !claimed)),
        open_bet_count: own(counts).filter(({ claimed }) => !claimed).length,
        total_bets_placed: BigInt(own(counts).length),
        winning_bets: BigInt(own(counts).filter(({ won, claimed }) => won && claimed).length),
      };
    },
  };
}
