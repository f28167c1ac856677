// Each view of one small history, against figures worked out from the formulas.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { HOUR } from '#client/markets/limits.ts';
import { startWorld } from '#testing/world.ts';
import { frozenClock, poolsIn, verdict } from './pools.ts';

const outcomes = ['Red', 'Green', 'Blue'];
const question = 'Which kite flies highest?';
let world, markets, start, first, second, third;

// Pool 0: resolved as Green and archived. Pool 1: in USDC, disputed. Pool 2: open and empty.
beforeAll(async () => {
  world = await startWorld(frozenClock);
  markets = world.chain.markets;
  const pools = poolsIn(world);
  const { user1, user2, user3 } = world.accounts;
  [first, second, third] = [user1.address, user2.address, user3.address];
  start = await world.now();
  await pools.create({ description: question, outcomes, category: 'kites', tags: ['wind'] });
  await pools.create({ token: world.tokens.USDC, category: 'kites', dispute_window: HOUR });
  await pools.create({ end_time: start + 9n * HOUR });
  await pools.stake(user1, 0n, 0, 100n);
  await pools.stake(user1, 0n, 1, 150n);
  await pools.stake(user1, 0n, 1, 150n);
  await pools.stake(user2, 0n, 1, 100n);
  await pools.stake(user3, 0n, 2, 500n);
  await pools.stake(user1, 1n, 1, 250n);
  await pools.stake(user3, 1n, 0, 750n);
  await world.skip(HOUR);
  await pools.resolve(0n, 1);
  await pools.resolve(1n, 0);
  await pools.dispute(user1, 1n);
  await pools.archive(0n);
  await pools.claim(user1, 0n);
  await pools.claim(user2, 0n);
});
afterAll(() => world.stop());

const view = (method, args) => world.read(markets[method](args));

test('configuration', async () => {
  expect(await view('get_config')).toMatchObject({
    fee_bps: 300,
    treasury: world.accounts.treasury.address,
    access_control: world.chain.access.address,
  });
  expect([await view('version'), await view('get_pool_count')]).toEqual([2, 3]);
});

test('details and history of a pool', async () => {
  const common = {
    market_id: 0n,
    question,
    outcomes,
    created_at: start,
    end_time: start + HOUR,
    total_staked: 1000n,
    winning_outcome: 'Green',
  };
  expect(await view('query_event_details', { market_id: 0n })).toEqual({
    ...common,
    status: 'Closed',
    oracle_provider: 'operator',
    feed_id: '',
    oracle_result: undefined,
    participant_count: 3,
    vote_count: 4,
    admin: world.accounts.admin.address,
  });
  expect(await view('query_events_by_tags', { tags: ['wind'], cursor: 0, limit: 5 })).toEqual([
    [{ ...common, state: 'Closed', archived_at: start + HOUR, category: 'kites', tags: ['wind'] }],
    3,
  ]);
  expect(await view('query_event_status', { market_id: 1n })).toEqual(['Disputed', start + HOUR]);
});

test('odds and statistics of a pool, and of an empty one', async () => {
  expect(await view('query_market_pool', { market_id: 0n })).toEqual({
    market_id: 0n,
    total_pool: 1000n,
    outcome_pools: [100n, 400n, 500n],
    platform_fees: 30n,
    implied_probabilities: [1000, 4000, 5000],
  });
  expect(await view('get_market_statistics', { market_id: 1n })).toMatchObject({
    participant_count: 2,
    total_volume: 1000n,
    average_stake: 500n,
    consensus_strength: 7500,
    volatility: 2500,
    state: 'Disputed',
    api_version: 1,
  });
  expect(await view('get_market_statistics', { market_id: 2n })).toMatchObject({
    average_stake: 0n,
    consensus_strength: 0,
    volatility: 10_000,
  });
});

test('a user’s bets', async () => {
  const bet = (user, market_id) => view('query_user_bet', { user, market_id });
  expect(await bet(first, 0n)).toEqual({
    user: first,
    market_id: 0n,
    outcome: 'Green',
    stake_amount: 300n,
    voted_at: start,
    is_winning: true,
    has_claimed: true,
    potential_payout: 727n,
    dispute_stake: 0n,
  });
  expect(await bet(third, 0n)).toMatchObject({ is_winning: false, potential_payout: 0n });
  expect(await bet(first, 1n)).toMatchObject({ potential_payout: 970n, dispute_stake: 10n });
  expect(await verdict(bet(second, 1n))).toBe('NoPosition');

  const resolved = {
    pool_id: 0n,
    pool_end_time: start + HOUR,
    pool_resolved: true,
    pool_outcome: 1,
  };
  expect(await view('get_user_predictions', { user: first, offset: 0, limit: 9 })).toEqual([
    { ...resolved, amount: 100n, user_outcome: 0 },
    { ...resolved, amount: 300n, user_outcome: 1 },
    {
      ...resolved,
      pool_id: 1n,
      amount: 250n,
      user_outcome: 1,
      pool_resolved: false,
      pool_outcome: 0,
    },
  ]);
});

test('sums over pools count the base token only', async () => {
  expect(await view('query_user_balance', { user: third })).toEqual({
    user: third,
    available_balance: await world.balance(world.tokens.XLM, third),
    total_staked: 500n,
    total_winnings: 0n,
    open_stake: 500n,
    open_bet_count: 2,
  });
  expect(await view('get_category_statistics', { category: 'kites' })).toEqual({
    category: 'kites',
    market_count: 2,
    total_volume: 1000n,
    participant_count: 3,
    resolved_count: 1,
    average_market_volume: 500n,
  });
  const unknown = await view('get_category_statistics', { category: 'x'.repeat(300) });
  expect(unknown).toMatchObject({ market_count: 0, average_market_volume: 0n });
  expect(await view('get_dashboard_statistics')).toEqual({
    api_version: 1,
    platform_stats: {
      total_events_created: 3n,
      total_bets_placed: 6n,
      total_volume: 1000n,
      total_fees_collected: 31n,
      active_events_count: 2,
    },
    query_timestamp: start + HOUR,
    active_user_count: 3,
    total_value_locked: 0n,
  });
});

test('the two rankings order the same earners differently', async () => {
  const common = { winning_bets: 1n, last_activity: start + HOUR };
  const richest = {
    ...common,
    user: first,
    total_winnings: 727n,
    win_rate: 3333,
    total_bets_placed: 3n,
    total_wagered: 400n,
  };
  const surest = {
    ...common,
    user: second,
    total_winnings: 242n,
    win_rate: 10_000,
    total_bets_placed: 1n,
    total_wagered: 100n,
  };
  const ranked = (...entries) => entries.map((entry, index) => ({ ...entry, rank: index + 1 }));
  const byRate = (limit, min_bets) => view('get_top_users_by_win_rate', { limit, min_bets });
  expect(await view('get_top_users_by_winnings', { limit: 50 })).toEqual(ranked(richest, surest));
  expect(await view('get_top_users_by_winnings', { limit: 0 })).toEqual([]);
  expect(await byRate(50, 0n)).toEqual(ranked(surest, richest));
  expect(await byRate(1, 0n)).toEqual(ranked(surest));
  expect(await byRate(50, 3n)).toEqual(ranked(richest));
});
