// The contract's records and running totals, against a recount of the model's pools.
import assert from 'node:assert/strict';
import { bind } from '#client/calls/contract.ts';
import { marketsSpec } from '#client/generated/markets.ts';
import { markets, tokens, users } from '../cast.ts';
import { I128_MAX, min, type Model, sum } from '../model.ts';
import type { Ledger } from '../rig/ledger.ts';
import * as books from './books.ts';

export const contract = bind(marketsSpec, markets);

interface Bet {
  user: string;
  amount: bigint;
  claimed: boolean;
  /** Once claimed. */
  winnings: bigint;
}

const betsIn = (pools: books.Pool[]): Bet[] =>
  pools.flatMap((pool) =>
    Object.entries(pool.stakers).flatMap(([user, staker]) =>
      staker.stakes.flatMap((amount, outcome) => {
        const { claimed } = staker;
        const hasWon = claimed && pool.phase === 'Resolved' && outcome === pool.outcome;
        const winnings = hasWon ? books.shareOf(pool, staker) : 0n;
        return amount > 0n ? [{ user, amount, claimed, winnings }] : [];
      }),
    ),
  );

/** A total that only grows stops at the largest amount. */
const total = (amounts: bigint[]): bigint => min(sum(amounts), I128_MAX);
const volumeOf = (bets: Bet[]): bigint => total(bets.map(({ amount }) => amount));
const usersIn = (pools: books.Pool[]): number =>
  new Set(betsIn(pools).map(({ user }) => user)).size;
const resolvedIn = (pools: books.Pool[]): number =>
  pools.filter(({ phase }) => phase === 'Resolved').length;
const inBase = ({ markets: { baseToken } }: Model, pools: books.Pool[]): books.Pool[] =>
  pools.filter(({ token }) => token === baseToken);

function auditPools({ markets: { pools }, now, versions }: Model, ledger: Ledger): void {
  const pool_ids = pools.map((_, id) => BigInt(id)).slice(-50);
  const newest = pools.slice(-50);
  for (const [index, record] of ledger.read(contract.get_pools_by_id({ pool_ids })).entries()) {
    const pool = newest[index] ?? assert.fail('There are too many pools.');
    assert.partialDeepStrictEqual(record, {
      phase: pool.phase,
      status: books.statusOf(pool, now),
      stakes: pool.outcomes.map((_, outcome) => books.stakeOn(pool, outcome)),
      total_stake: books.potOf(pool),
      participant_count: usersIn([pool]),
      position_count: betsIn([pool]).length,
      fee: books.feeOf(pool),
      fee_bps: pool.feeBps,
      dispute: pool.dispute,
      dispute_window: pool.dispute_window,
      ...(pool.phase === 'Resolved' && { outcome: pool.outcome }),
    });
  }
  const id = pools.findLastIndex(({ phase }) => phase !== 'Open');
  const pool = pools[id];
  if (versions[markets] === 1 || !pool) return;
  const answerTimes = newest.map(({ answerBy }) => answerBy);
  assert.deepEqual(ledger.read(contract.get_answer_times({ pool_ids })), answerTimes);
  assert.deepEqual(ledger.read(contract.get_pool_notes({ pool_id: BigInt(id) })), pool.notes);
  assert.equal(ledger.read(contract.get_pool_rules({ pool_id: BigInt(id) })).text, pool.text);
}

function auditTotals(model: Model, ledger: Ledger): void {
  const { pools } = model.markets;
  const standings = inBase(model, pools).map(books.standingOf);
  const state = {
    total_markets: pools.length,
    active_markets: pools.filter((pool) => !books.isFinal(pool)).length,
    resolved_markets: resolvedIn(pools),
    total_value_locked: sum(standings.map(({ locked }) => locked)),
    total_fees_collected: total(standings.map(({ collected }) => collected)),
  };
  assert.deepEqual(ledger.read(contract.query_contract_state()), state);
  assert.partialDeepStrictEqual(ledger.read(contract.get_dashboard_statistics()), {
    active_user_count: usersIn(pools),
    platform_stats: {
      total_bets_placed: BigInt(betsIn(pools).length),
      total_volume: volumeOf(betsIn(inBase(model, pools))),
    },
  });
  const categories = Map.groupBy(pools, ({ category }) => category);
  categories.delete('');
  assert.partialDeepStrictEqual(
    ledger.read(contract.get_categories({ cursor: 0, limit: 50 })).items,
    [...categories].map(([category, among]) => ({
      category,
      market_count: among.length,
      resolved_count: resolvedIn(among),
      participant_count: usersIn(among),
      total_volume: volumeOf(betsIn(inBase(model, among))),
    })),
  );
  for (const token of tokens) {
    const accrued = books.accruedFees(model.markets, token);
    assert.equal(ledger.read(contract.get_accrued_fees({ token })), accrued);
  }
}

function auditUsers(model: Model, ledger: Ledger): void {
  const board = ledger.read(contract.get_top_users_by_winnings({ limit: 50 }));
  const earnings = board.map(({ total_winnings }) => total_winnings);
  assert.deepEqual(
    earnings,
    earnings.toSorted((a, b) => Number(b - a)),
  );
  const { pools } = model.markets;
  for (const user of users) {
    const own = (among: books.Pool[]): Bet[] => betsIn(among).filter((bet) => bet.user === user);
    const [bets, baseBets] = [own(pools), own(inBase(model, pools))];
    const total_winnings = total(baseBets.map(({ winnings }) => winnings));
    assert.partialDeepStrictEqual(ledger.read(contract.query_user_balance({ user })), {
      total_staked: volumeOf(baseBets),
      total_winnings,
      open_stake: volumeOf(baseBets.filter(({ claimed }) => !claimed)),
      open_bet_count: bets.filter(({ claimed }) => !claimed).length,
    });
    const winning_bets = BigInt(bets.filter(({ winnings }) => winnings > 0n).length);
    const entry = { total_winnings, winning_bets, total_bets_placed: BigInt(bets.length) };
    const listed = board.find((each) => each.user === user);
    assert.partialDeepStrictEqual(listed, total_winnings > 0n ? entry : undefined);
  }
}

/** The agenda lists what is undecided, and slices of the totals add up to the whole. */
function auditLists({ markets: { pools } }: Model, ledger: Ledger): void {
  const range = { from_ts: 0n, to_ts: 2n ** 63n, cursor: 0, limit: 50 };
  const agenda = contract.get_agenda({
    tasks: ['Resolve', 'ReadPrice', 'Finalize', 'Decide'],
    ...range,
  });
  assert.deepEqual(
    new Set(ledger.read(agenda).items.map(({ pool_id }) => Number(pool_id))),
    new Set(pools.flatMap((pool, id) => (books.isFinal(pool) ? [] : [id]))),
  );
  let locked = 0n;
  for (let cursor = 0; cursor < pools.length;) {
    const [slice, next] = ledger.read(contract.query_contract_state_paged({ cursor, limit: 20 }));
    locked += slice.total_value_locked;
    cursor = next;
  }
  assert.equal(ledger.read(contract.query_total_pool_size()), locked);
}

export function audit(model: Model, ledger: Ledger): void {
  for (const part of [auditPools, auditTotals, auditUsers, auditLists]) part(model, ledger);
}
