// Generated from contracts/wasm/markets.wasm by `npm run build:contracts`. Do not edit.
import * as codec from '#client/calls/codec.ts';
import * as spec from '#client/calls/spec.ts';

export interface CategoryStatisticsV1 {
  average_market_volume: bigint;
  category: string;
  market_count: number;
  participant_count: number;
  resolved_count: number;
  total_volume: bigint;
}
const categoryStatisticsV1Codec = codec.struct<CategoryStatisticsV1>({
  average_market_volume: codec.i128,
  category: codec.string,
  market_count: codec.u32,
  participant_count: codec.u32,
  resolved_count: codec.u32,
  total_volume: codec.i128,
});

export interface CategoryPage {
  items: CategoryStatisticsV1[];
  next_cursor: number;
  total_count: number;
}
const categoryPageCodec = codec.struct<CategoryPage>({
  items: codec.vec(categoryStatisticsV1Codec),
  next_cursor: codec.u32,
  total_count: codec.u32,
});

export interface ContractStateQuery {
  active_markets: number;
  resolved_markets: number;
  total_fees_collected: bigint;
  total_markets: number;
  total_value_locked: bigint;
}
const contractStateQueryCodec = codec.struct<ContractStateQuery>({
  active_markets: codec.u32,
  resolved_markets: codec.u32,
  total_fees_collected: codec.i128,
  total_markets: codec.u32,
  total_value_locked: codec.i128,
});

export interface PlatformStatistics {
  active_events_count: number;
  total_bets_placed: bigint;
  total_events_created: bigint;
  total_fees_collected: bigint;
  total_volume: bigint;
}
const platformStatisticsCodec = codec.struct<PlatformStatistics>({
  active_events_count: codec.u32,
  total_bets_placed: codec.u64,
  total_events_created: codec.u64,
  total_fees_collected: codec.i128,
  total_volume: codec.i128,
});

export interface DashboardStatisticsV1 {
  active_user_count: number;
  api_version: number;
  platform_stats: PlatformStatistics;
  query_timestamp: bigint;
  total_value_locked: bigint;
}
const dashboardStatisticsV1Codec = codec.struct<DashboardStatisticsV1>({
  active_user_count: codec.u32,
  api_version: codec.u32,
  platform_stats: platformStatisticsCodec,
  query_timestamp: codec.u64,
  total_value_locked: codec.i128,
});

export interface Config {
  access_control: string;
  base_token: string;
  fee_bps: number;
  keys: string;
  treasury: string;
}
const configCodec = codec.struct<Config>({
  access_control: codec.address,
  base_token: codec.address,
  fee_bps: codec.u32,
  keys: codec.address,
  treasury: codec.address,
});

export interface Dispute {
  bond: bigint;
  disputed_at: bigint;
  forfeited: boolean;
  user: string;
}
const disputeCodec = codec.struct<Dispute>({
  bond: codec.i128,
  disputed_at: codec.u64,
  forfeited: codec.bool,
  user: codec.address,
});

export type Phase = 'Open' | 'Proposed' | 'Disputed' | 'Resolved' | 'Cancelled';
const phaseCodec = codec.names<Phase>('Open', 'Proposed', 'Disputed', 'Resolved', 'Cancelled');

export interface Proposal {
  /** Disputes are taken until just before this time. */
  final_at: bigint;
  operator: string;
  outcome: number;
}
const proposalCodec = codec.struct<Proposal>({
  final_at: codec.u64,
  operator: codec.address,
  outcome: codec.u32,
});

export type Asset = { tag: 'Stellar'; values: [string] } | { tag: 'Other'; values: [string] };
const assetCodec = codec.variants<Asset>({ Stellar: [codec.address], Other: [codec.symbol] });

export interface PriceRule {
  asset: Asset;
  feed: string;
  observe_at: bigint;
  /** In the feed's own decimals. */
  threshold: bigint;
}
const priceRuleCodec = codec.struct<PriceRule>({
  asset: assetCodec,
  feed: codec.address,
  observe_at: codec.u64,
  threshold: codec.i128,
});

export type Resolver = { tag: 'Operator' } | { tag: 'Price'; values: [PriceRule] };
const resolverCodec = codec.variants<Resolver>({ Operator: [], Price: [priceRuleCodec] });

export type MarketStatus = 'Active' | 'Ended' | 'Disputed' | 'Resolved' | 'Cancelled' | 'Closed';
const marketStatusCodec = codec.names<MarketStatus>(
  'Active',
  'Ended',
  'Disputed',
  'Resolved',
  'Cancelled',
  'Closed',
);

export interface Pool {
  archived_at: bigint | undefined;
  category: string;
  created_at: bigint;
  creator: string | undefined;
  description: string;
  dispute: Dispute | undefined;
  dispute_window: bigint;
  end_time: bigint;
  fee: bigint;
  fee_bps: number;
  holders_only: boolean;
  metadata_url: string;
  min_stake: bigint;
  observed_price: bigint | undefined;
  /** 0 until resolved. */
  outcome: number;
  outcomes: string[];
  participant_count: number;
  phase: Phase;
  pool_id: bigint;
  position_count: number;
  proposal: Proposal | undefined;
  resolved: boolean;
  resolver: Resolver;
  stakes: bigint[];
  status: MarketStatus;
  tags: string[];
  token: string;
  total_stake: bigint;
}
const poolCodec = codec.struct<Pool>({
  archived_at: codec.option(codec.u64),
  category: codec.string,
  created_at: codec.u64,
  creator: codec.option(codec.address),
  description: codec.string,
  dispute: codec.option(disputeCodec),
  dispute_window: codec.u64,
  end_time: codec.u64,
  fee: codec.i128,
  fee_bps: codec.u32,
  holders_only: codec.bool,
  metadata_url: codec.string,
  min_stake: codec.i128,
  observed_price: codec.option(codec.i128),
  outcome: codec.u32,
  outcomes: codec.vec(codec.string),
  participant_count: codec.u32,
  phase: phaseCodec,
  pool_id: codec.u64,
  position_count: codec.u32,
  proposal: codec.option(proposalCodec),
  resolved: codec.bool,
  resolver: resolverCodec,
  stakes: codec.vec(codec.i128),
  status: marketStatusCodec,
  tags: codec.vec(codec.string),
  token: codec.address,
  total_stake: codec.i128,
});

export interface PoolPage {
  items: Pool[];
  next_cursor: number;
  total_count: number;
}
const poolPageCodec = codec.struct<PoolPage>({
  items: codec.vec(poolCodec),
  next_cursor: codec.u32,
  total_count: codec.u32,
});

export interface PoolIdPage {
  items: bigint[];
  next_cursor: number;
  total_count: number;
}
const poolIdPageCodec = codec.struct<PoolIdPage>({
  items: codec.vec(codec.u64),
  next_cursor: codec.u32,
  total_count: codec.u32,
});

/** Empty where none was given. */
export interface PoolNotes {
  dispute: string;
  proposal: string;
}
const poolNotesCodec = codec.struct<PoolNotes>({ dispute: codec.string, proposal: codec.string });

export interface PoolRules {
  /** When the answer will be known. An operator has 7 days from then. */
  answer_by: bigint;
  /** What decides the question, in the creator's words. */
  text: string;
}
const poolRulesCodec = codec.struct<PoolRules>({ answer_by: codec.u64, text: codec.string });

export interface Position {
  amount: bigint;
  outcome: number;
  staked_at: bigint;
}
const positionCodec = codec.struct<Position>({
  amount: codec.i128,
  outcome: codec.u32,
  staked_at: codec.u64,
});

/** One user's part in one pool. */
export interface Participation {
  claimed: boolean;
  positions: Position[];
}
const participationCodec = codec.struct<Participation>({
  claimed: codec.bool,
  positions: codec.vec(positionCodec),
});

export interface UserPool {
  participation: Participation;
  pool: Pool;
}
const userPoolCodec = codec.struct<UserPool>({
  participation: participationCodec,
  pool: poolCodec,
});

export interface UserPoolPage {
  items: UserPool[];
  next_cursor: number;
  total_count: number;
}
const userPoolPageCodec = codec.struct<UserPoolPage>({
  items: codec.vec(userPoolCodec),
  next_cursor: codec.u32,
  total_count: codec.u32,
});

export interface UserBetQuery {
  dispute_stake: bigint;
  has_claimed: boolean;
  is_winning: boolean;
  market_id: bigint;
  outcome: string;
  potential_payout: bigint;
  stake_amount: bigint;
  user: string;
  voted_at: bigint;
}
const userBetQueryCodec = codec.struct<UserBetQuery>({
  dispute_stake: codec.i128,
  has_claimed: codec.bool,
  is_winning: codec.bool,
  market_id: codec.u64,
  outcome: codec.string,
  potential_payout: codec.i128,
  stake_amount: codec.i128,
  user: codec.address,
  voted_at: codec.u64,
});

export interface UserBalanceQuery {
  available_balance: bigint;
  open_bet_count: number;
  open_stake: bigint;
  total_staked: bigint;
  total_winnings: bigint;
  user: string;
}
const userBalanceQueryCodec = codec.struct<UserBalanceQuery>({
  available_balance: codec.i128,
  open_bet_count: codec.u32,
  open_stake: codec.i128,
  total_staked: codec.i128,
  total_winnings: codec.i128,
  user: codec.address,
});

export interface UserPredictionDetail {
  amount: bigint;
  pool_end_time: bigint;
  pool_id: bigint;
  pool_outcome: number;
  pool_resolved: boolean;
  user_outcome: number;
}
const userPredictionDetailCodec = codec.struct<UserPredictionDetail>({
  amount: codec.i128,
  pool_end_time: codec.u64,
  pool_id: codec.u64,
  pool_outcome: codec.u32,
  pool_resolved: codec.bool,
  user_outcome: codec.u32,
});

export interface UserBetPage {
  items: UserBetQuery[];
  next_cursor: number;
  total_count: number;
}
const userBetPageCodec = codec.struct<UserBetPage>({
  items: codec.vec(userBetQueryCodec),
  next_cursor: codec.u32,
  total_count: codec.u32,
});

export type Task = 'Resolve' | 'ReadPrice' | 'Finalize' | 'Decide';
const taskCodec = codec.names<Task>('Resolve', 'ReadPrice', 'Finalize', 'Decide');

export interface MarketPoolQuery {
  implied_probabilities: number[];
  market_id: bigint;
  outcome_pools: bigint[];
  /** The fee taken once final; until then, the most it can be. */
  platform_fees: bigint;
  total_pool: bigint;
}
const marketPoolQueryCodec = codec.struct<MarketPoolQuery>({
  implied_probabilities: codec.vec(codec.u32),
  market_id: codec.u64,
  outcome_pools: codec.vec(codec.i128),
  platform_fees: codec.i128,
  total_pool: codec.i128,
});

export interface EventDetailsQuery {
  admin: string;
  created_at: bigint;
  end_time: bigint;
  feed_id: string;
  market_id: bigint;
  oracle_provider: string;
  oracle_result: string | undefined;
  outcomes: string[];
  participant_count: number;
  question: string;
  status: MarketStatus;
  total_staked: bigint;
  vote_count: number;
  winning_outcome: string | undefined;
}
const eventDetailsQueryCodec = codec.struct<EventDetailsQuery>({
  admin: codec.address,
  created_at: codec.u64,
  end_time: codec.u64,
  feed_id: codec.string,
  market_id: codec.u64,
  oracle_provider: codec.string,
  oracle_result: codec.option(codec.string),
  outcomes: codec.vec(codec.string),
  participant_count: codec.u32,
  question: codec.string,
  status: marketStatusCodec,
  total_staked: codec.i128,
  vote_count: codec.u32,
  winning_outcome: codec.option(codec.string),
});

export interface MarketStatisticsV1 {
  api_version: number;
  average_stake: bigint;
  consensus_strength: number;
  created_at: bigint;
  market_id: bigint;
  participant_count: number;
  question: string;
  state: MarketStatus;
  total_volume: bigint;
  volatility: number;
}
const marketStatisticsV1Codec = codec.struct<MarketStatisticsV1>({
  api_version: codec.u32,
  average_stake: codec.i128,
  consensus_strength: codec.u32,
  created_at: codec.u64,
  market_id: codec.u64,
  participant_count: codec.u32,
  question: codec.string,
  state: marketStatusCodec,
  total_volume: codec.i128,
  volatility: codec.u32,
});

export interface EventHistoryEntry {
  archived_at: bigint | undefined;
  category: string;
  created_at: bigint;
  end_time: bigint;
  market_id: bigint;
  outcomes: string[];
  question: string;
  state: MarketStatus;
  tags: string[];
  total_staked: bigint;
  winning_outcome: string | undefined;
}
const eventHistoryEntryCodec = codec.struct<EventHistoryEntry>({
  archived_at: codec.option(codec.u64),
  category: codec.string,
  created_at: codec.u64,
  end_time: codec.u64,
  market_id: codec.u64,
  outcomes: codec.vec(codec.string),
  question: codec.string,
  state: marketStatusCodec,
  tags: codec.vec(codec.string),
  total_staked: codec.i128,
  winning_outcome: codec.option(codec.string),
});

export interface UserLeaderboardEntryV1 {
  last_activity: bigint;
  rank: number;
  total_bets_placed: bigint;
  total_wagered: bigint;
  total_winnings: bigint;
  user: string;
  win_rate: number;
  winning_bets: bigint;
}
const userLeaderboardEntryV1Codec = codec.struct<UserLeaderboardEntryV1>({
  last_activity: codec.u64,
  rank: codec.u32,
  total_bets_placed: codec.u64,
  total_wagered: codec.i128,
  total_winnings: codec.i128,
  user: codec.address,
  win_rate: codec.u32,
  winning_bets: codec.u64,
});

export interface MarketParams {
  category: string;
  description: string;
  dispute_window: bigint;
  end_time: bigint;
  holders_only: boolean;
  metadata_url: string;
  min_stake: bigint;
  outcomes: string[];
  resolver: Resolver;
  tags: string[];
  token: string;
}
const marketParamsCodec = codec.struct<MarketParams>({
  category: codec.string,
  description: codec.string,
  dispute_window: codec.u64,
  end_time: codec.u64,
  holders_only: codec.bool,
  metadata_url: codec.string,
  min_stake: codec.i128,
  outcomes: codec.vec(codec.string),
  resolver: resolverCodec,
  tags: codec.vec(codec.string),
  token: codec.address,
});

export const marketsSpec = {
  name: 'markets',
  wasmHash: 'a07e41071701c853b835355156d4577cf07c09df1cf1650297cf2f9a1cb1a8c7',
  functions: {
    pause: spec.fn({ admin: codec.address }, codec.unit),
    unpause: spec.fn({ admin: codec.address }, codec.unit),
    upgrade: spec.fn({}, codec.unit),
    version: spec.fn({}, codec.u32),
    is_paused: spec.fn({}, codec.bool),
    set_fee_bps: spec.fn({ admin: codec.address, fee_bps: codec.u32 }, codec.unit),
    set_treasury: spec.fn({ admin: codec.address, treasury: codec.address }, codec.unit),
    __constructor: spec.fn(
      {
        access_control: codec.address,
        treasury: codec.address,
        fee_bps: codec.u32,
        base_token: codec.address,
        keys: codec.address,
      },
      codec.unit,
    ),
    archive_event: spec.fn({ admin: codec.address, market_id: codec.u64 }, codec.unit),
    settle_dispute: spec.fn(
      { admin: codec.address, pool_id: codec.u64, outcome: codec.u32 },
      codec.unit,
    ),
    challenge_outcome: spec.fn({ admin: codec.address, pool_id: codec.u64 }, codec.unit),
    get_categories: spec.fn({ cursor: codec.u32, limit: codec.u32 }, categoryPageCodec),
    query_contract_state: spec.fn({}, contractStateQueryCodec),
    query_total_pool_size: spec.fn({}, codec.i128),
    get_category_statistics: spec.fn({ category: codec.string }, categoryStatisticsV1Codec),
    get_dashboard_statistics: spec.fn({}, dashboardStatisticsV1Codec),
    query_contract_state_paged: spec.fn(
      { cursor: codec.u32, limit: codec.u32 },
      codec.tuple(contractStateQueryCodec, codec.u32),
    ),
    get_owed: spec.fn({ token: codec.address }, codec.i128),
    get_config: spec.fn({}, configCodec),
    get_accrued_fees: spec.fn({ token: codec.address }, codec.i128),
    get_pool: spec.fn({ pool_id: codec.u64 }, poolCodec),
    get_pools: spec.fn({ cursor: codec.u32, limit: codec.u32 }, poolPageCodec),
    get_pool_count: spec.fn({}, codec.u32),
    get_pools_by_id: spec.fn({ pool_ids: codec.vec(codec.u64) }, codec.vec(poolCodec)),
    get_creator_pools: spec.fn(
      { creator: codec.address, cursor: codec.u32, limit: codec.u32 },
      poolPageCodec,
    ),
    get_all_markets_paged: spec.fn({ cursor: codec.u32, limit: codec.u32 }, poolIdPageCodec),
    get_pool_notes: spec.fn({ pool_id: codec.u64 }, poolNotesCodec),
    get_pool_rules: spec.fn({ pool_id: codec.u64 }, poolRulesCodec),
    get_answer_times: spec.fn({ pool_ids: codec.vec(codec.u64) }, codec.vec(codec.u64)),
    get_user_pools: spec.fn(
      { user: codec.address, cursor: codec.u32, limit: codec.u32 },
      userPoolPageCodec,
    ),
    query_user_bet: spec.fn({ user: codec.address, market_id: codec.u64 }, userBetQueryCodec),
    get_participation: spec.fn({ user: codec.address, pool_id: codec.u64 }, participationCodec),
    query_user_balance: spec.fn({ user: codec.address }, userBalanceQueryCodec),
    get_user_predictions: spec.fn(
      { user: codec.address, offset: codec.u32, limit: codec.u32 },
      codec.vec(userPredictionDetailCodec),
    ),
    query_user_bets_paged: spec.fn(
      { user: codec.address, cursor: codec.u32, limit: codec.u32 },
      userBetPageCodec,
    ),
    get_agenda: spec.fn(
      {
        tasks: codec.vec(taskCodec),
        from_ts: codec.u64,
        to_ts: codec.u64,
        cursor: codec.u32,
        limit: codec.u32,
      },
      poolPageCodec,
    ),
    get_staked_agenda: spec.fn(
      {
        tasks: codec.vec(taskCodec),
        from_ts: codec.u64,
        to_ts: codec.u64,
        cursor: codec.u32,
        limit: codec.u32,
      },
      poolPageCodec,
    ),
    get_upcoming_pools: spec.fn({ limit: codec.u32 }, codec.vec(poolCodec)),
    query_market_pool: spec.fn({ market_id: codec.u64 }, marketPoolQueryCodec),
    query_event_status: spec.fn(
      { market_id: codec.u64 },
      codec.tuple(marketStatusCodec, codec.u64),
    ),
    query_event_details: spec.fn({ market_id: codec.u64 }, eventDetailsQueryCodec),
    get_market_statistics: spec.fn({ market_id: codec.u64 }, marketStatisticsV1Codec),
    query_events_by_tags: spec.fn(
      { tags: codec.vec(codec.string), cursor: codec.u32, limit: codec.u32 },
      codec.tuple(codec.vec(eventHistoryEntryCodec), codec.u32),
    ),
    query_events_history: spec.fn(
      { from_ts: codec.u64, to_ts: codec.u64, cursor: codec.u32, limit: codec.u32 },
      codec.tuple(codec.vec(eventHistoryEntryCodec), codec.u32),
    ),
    query_events_by_status: spec.fn(
      { status: marketStatusCodec, cursor: codec.u32, limit: codec.u32 },
      codec.tuple(codec.vec(eventHistoryEntryCodec), codec.u32),
    ),
    query_events_by_category: spec.fn(
      { category: codec.string, cursor: codec.u32, limit: codec.u32 },
      codec.tuple(codec.vec(eventHistoryEntryCodec), codec.u32),
    ),
    get_top_users_by_win_rate: spec.fn(
      { limit: codec.u32, min_bets: codec.u64 },
      codec.vec(userLeaderboardEntryV1Codec),
    ),
    get_top_users_by_winnings: spec.fn(
      { limit: codec.u32 },
      codec.vec(userLeaderboardEntryV1Codec),
    ),
    claim_many: spec.fn(
      { user: codec.address, pool_ids: codec.vec(codec.u64) },
      codec.vec(codec.i128),
    ),
    cancel_pool: spec.fn({ caller: codec.address, pool_id: codec.u64 }, codec.unit),
    create_pool: spec.fn(
      {
        end_time: codec.u64,
        token: codec.address,
        description: codec.string,
        metadata_url: codec.string,
      },
      codec.u64,
    ),
    resolve_pool: spec.fn(
      { operator: codec.address, pool_id: codec.u64, outcome: codec.u32 },
      codec.unit,
    ),
    create_market: spec.fn({ creator: codec.address, params: marketParamsCodec }, codec.u64),
    finalize_pool: spec.fn({ pool_id: codec.u64 }, codec.unit),
    withdraw_fees: spec.fn({ token: codec.address }, codec.i128),
    claim_winnings: spec.fn({ user: codec.address, pool_id: codec.u64 }, codec.i128),
    dispute_outcome: spec.fn({ user: codec.address, pool_id: codec.u64 }, codec.unit),
    place_prediction: spec.fn(
      { user: codec.address, pool_id: codec.u64, amount: codec.i128, outcome: codec.u32 },
      codec.unit,
    ),
    resolve_by_oracle: spec.fn({ pool_id: codec.u64 }, codec.unit),
    resolve_pool_with_note: spec.fn(
      { operator: codec.address, pool_id: codec.u64, outcome: codec.u32, note: codec.string },
      codec.unit,
    ),
    create_market_with_rules: spec.fn(
      { creator: codec.address, params: marketParamsCodec, rules: poolRulesCodec },
      codec.u64,
    ),
    dispute_outcome_with_note: spec.fn(
      { user: codec.address, pool_id: codec.u64, note: codec.string },
      codec.unit,
    ),
  },
  errors: {
    10: ['Unauthorized', 'This account is not allowed to do that.'],
    11: ['NotAKeyHolder', "Only holders of the pool creator's keys may stake here."],
    12: ['NotAParticipant', 'Only someone with a stake in this pool may dispute its outcome.'],
    20: ['PoolNotFound', 'There is no pool with that number.'],
    21: ['PoolAlreadyResolved', 'This pool already has an outcome or was cancelled.'],
    22: ['PoolNotResolved', 'This pool has no final outcome yet.'],
    23: ['NoProposal', 'No outcome has been proposed for this pool.'],
    24: ['AlreadyDisputed', "This pool's outcome is in dispute, and the admin decides it."],
    25: ['NotDisputed', 'This pool is not in dispute.'],
    26: ['AlreadyArchived', 'This pool is already archived.'],
    42: ['InvalidPredictionAmount', 'A stake must be more than zero.'],
    43: ['PredictionTooLate', 'Staking on this pool has closed.'],
    44: [
      'InsufficientBalanceOrStakeLimit',
      "The amount is more than this account holds, or less than this pool's smallest stake.",
    ],
    45: ['NoPosition', 'This account has no stake in that pool.'],
    60: ['AlreadyClaimed', 'This account has already claimed from that pool.'],
    80: [
      'InvalidTimestamp',
      'A pool must close within two years, and have its answer or its price within a year after that; a price is read at the start of a feed period.',
    ],
    81: ['DisputeWindowClosed', 'The time to dispute this outcome has passed.'],
    90: ['InvalidData', 'An outcome, text, list or setting is outside what pools allow.'],
    91: [
      'InvalidAddressOrToken',
      'That token or price feed is not listed, or the feed does not carry that asset.',
    ],
    110: ['ArithmeticError', 'The amount is too large to count.'],
    129: ['UnreadableRecord', 'A stored record cannot be read by this version of the contract.'],
    150: ['TokenError', 'The token refused the transfer.'],
    151: [
      'Shortfall',
      'The pools contract holds less of this token than it owes, so it takes no stakes or bonds and pays no fees until that is made up.',
    ],
    160: ['OracleError', "The feed has no price for this pool's observation time."],
    161: [
      'ResolutionError',
      'It is too early to resolve this pool, or it is not resolved that way.',
    ],
    162: [
      'PriceAvailable',
      "The feed has this pool's price, so the pool must be resolved and cannot be cancelled.",
    ],
    180: [
      'Paused',
      "New stakes and operators' resolutions are paused; claims and refunds still work.",
    ],
  },
  events: {
    InitEvent: spec.event(
      ['init_event'],
      {},
      {
        access_control: codec.address,
        treasury: codec.address,
        fee_bps: codec.u32,
        base_token: codec.address,
      },
    ),
    FeeUpdateEvent: spec.event(
      ['fee_update_event'],
      {},
      { admin: codec.address, fee_bps: codec.u32 },
    ),
    PoolRulesEvent: spec.event(
      ['pool_rules_event'],
      { pool_id: codec.u64 },
      { text: codec.string, answer_by: codec.u64 },
    ),
    DisputeNoteEvent: spec.event(
      ['dispute_note_event'],
      { pool_id: codec.u64 },
      { user: codec.address, note: codec.string },
    ),
    PoolCreatedEvent: spec.event(
      ['pool_created_event'],
      { pool_id: codec.u64 },
      {
        end_time: codec.u64,
        token: codec.address,
        metadata_url: codec.string,
        creator: codec.option(codec.address),
        description: codec.string,
        outcomes: codec.vec(codec.string),
        category: codec.string,
        tags: codec.vec(codec.string),
        min_stake: codec.i128,
        dispute_window: codec.u64,
        holders_only: codec.bool,
        resolver: resolverCodec,
        fee_bps: codec.u32,
      },
    ),
    PoolArchivedEvent: spec.event(['pool_archived_event'], { pool_id: codec.u64 }, {}),
    PoolResolvedEvent: spec.event(
      ['pool_resolved_event'],
      { pool_id: codec.u64 },
      { operator: codec.address, outcome: codec.u32, fee: codec.i128 },
    ),
    ProposalNoteEvent: spec.event(
      ['proposal_note_event'],
      { pool_id: codec.u64 },
      { operator: codec.address, note: codec.string },
    ),
    FeesWithdrawnEvent: spec.event(
      ['fees_withdrawn_event'],
      {},
      { token: codec.address, treasury: codec.address, amount: codec.i128 },
    ),
    PoolCancelledEvent: spec.event(
      ['pool_cancelled_event'],
      { pool_id: codec.u64 },
      { caller: codec.address },
    ),
    DisputeSettledEvent: spec.event(
      ['dispute_settled_event'],
      { pool_id: codec.u64 },
      { outcome: codec.u32, forfeited_bond: codec.i128 },
    ),
    TreasuryUpdateEvent: spec.event(
      ['treasury_update_event'],
      {},
      { admin: codec.address, treasury: codec.address },
    ),
    OutcomeDisputedEvent: spec.event(
      ['outcome_disputed_event'],
      { pool_id: codec.u64, user: codec.address },
      { token: codec.address, bond: codec.i128 },
    ),
    OutcomeProposedEvent: spec.event(
      ['outcome_proposed_event'],
      { pool_id: codec.u64 },
      { operator: codec.address, outcome: codec.u32, final_at: codec.u64 },
    ),
    WinningsClaimedEvent: spec.event(
      ['winnings_claimed_event'],
      { pool_id: codec.u64, user: codec.address, token: codec.address },
      { amount: codec.i128, bond: codec.i128, won: codec.bool, dust: codec.i128 },
    ),
    PredictionPlacedEvent: spec.event(
      ['prediction_placed_event'],
      { pool_id: codec.u64, user: codec.address },
      {
        amount: codec.i128,
        outcome: codec.u32,
        token: codec.address,
        stakes: codec.vec(codec.i128),
      },
    ),
    PauseEvent: spec.event(['pause_event'], {}, { admin: codec.address }),
    UnpauseEvent: spec.event(['unpause_event'], {}, { admin: codec.address }),
    UpgradedEvent: spec.event(['upgraded_event'], {}, { wasm_hash: codec.bytes }),
  },
} satisfies spec.ContractSpec;

export type MarketsEvent = spec.EventOf<typeof marketsSpec>;
