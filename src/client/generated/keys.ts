// Generated from contracts/wasm/keys.wasm by `npm run build:contracts`. Do not edit.
import * as codec from '#client/calls/codec.ts';
import * as spec from '#client/calls/spec.ts';

export interface Profile {
  bio: string;
  link: string;
  name: string;
}
const profileCodec = codec.struct<Profile>({
  bio: codec.string,
  link: codec.string,
  name: codec.string,
});

export type Curve = 'Flat' | 'Linear' | 'Quadratic';
const curveCodec = codec.names<Curve>('Flat', 'Linear', 'Quadratic');

export interface Terms {
  base_price: bigint;
  curve: Curve;
  slope: bigint;
  trade_fee_bps: number;
}
const termsCodec = codec.struct<Terms>({
  base_price: codec.i128,
  curve: curveCodec,
  slope: codec.i128,
  trade_fee_bps: codec.u32,
});

export interface CreatorView {
  creator: string;
  earned_fees: bigint;
  fee_recipient: string;
  handle: string;
  holder_count: number;
  /** 0 before the first trade. */
  last_trade_at: bigint;
  profile: Profile;
  registered_at: bigint;
  reserve: bigint;
  supply: number;
  terms: Terms;
  unpaid_fees: bigint;
  volume: bigint;
}
const creatorViewCodec = codec.struct<CreatorView>({
  creator: codec.address,
  earned_fees: codec.i128,
  fee_recipient: codec.address,
  handle: codec.string,
  holder_count: codec.u32,
  last_trade_at: codec.u64,
  profile: profileCodec,
  registered_at: codec.u64,
  reserve: codec.i128,
  supply: codec.u32,
  terms: termsCodec,
  unpaid_fees: codec.i128,
  volume: codec.i128,
});

export interface HoldingView {
  /** Paid for the keys still held, fees included, at average cost. */
  cost: bigint;
  creator: CreatorView;
  key_count: number;
}
const holdingViewCodec = codec.struct<HoldingView>({
  cost: codec.i128,
  creator: creatorViewCodec,
  key_count: codec.u32,
});

export interface CreatorPage {
  items: CreatorView[];
  next_cursor: number;
  total_count: number;
}
const creatorPageCodec = codec.struct<CreatorPage>({
  items: codec.vec(creatorViewCodec),
  next_cursor: codec.u32,
  total_count: codec.u32,
});

export interface HoldingPage {
  items: HoldingView[];
  next_cursor: number;
  total_count: number;
}
const holdingPageCodec = codec.struct<HoldingPage>({
  items: codec.vec(holdingViewCodec),
  next_cursor: codec.u32,
  total_count: codec.u32,
});

export interface Portfolio {
  /** The first page. */
  holdings: HoldingPage;
  /** The wallet's own record, if it has launched keys. */
  own: CreatorView | undefined;
  token: string;
}
const portfolioCodec = codec.struct<Portfolio>({
  holdings: holdingPageCodec,
  own: codec.option(creatorViewCodec),
  token: codec.address,
});

export interface CreatorProfile {
  creator: string;
  fee_recipient: string;
  handle: string;
  holder_count: number;
  supply: number;
}
const creatorProfileCodec = codec.struct<CreatorProfile>({
  creator: codec.address,
  fee_recipient: codec.address,
  handle: codec.string,
  holder_count: codec.u32,
  supply: codec.u32,
});

export interface QuoteResponse {
  creator_fee: bigint;
  price: bigint;
  protocol_fee: bigint;
  total_amount: bigint;
}
const quoteResponseCodec = codec.struct<QuoteResponse>({
  creator_fee: codec.i128,
  price: codec.i128,
  protocol_fee: codec.i128,
  total_amount: codec.i128,
});

export interface CreatorDetailsView {
  creator: string;
  handle: string;
  is_registered: boolean;
  supply: number;
}
const creatorDetailsViewCodec = codec.struct<CreatorDetailsView>({
  creator: codec.address,
  handle: codec.string,
  is_registered: codec.bool,
  supply: codec.u32,
});

export interface HolderKeyCountView {
  creator: string;
  creator_exists: boolean;
  holder: string;
  key_count: number;
}
const holderKeyCountViewCodec = codec.struct<HolderKeyCountView>({
  creator: codec.address,
  creator_exists: codec.bool,
  holder: codec.address,
  key_count: codec.u32,
});

export interface CreatorFeeView {
  creator_bps: number;
  is_configured: boolean;
  is_registered: boolean;
  protocol_bps: number;
}
const creatorFeeViewCodec = codec.struct<CreatorFeeView>({
  creator_bps: codec.u32,
  is_configured: codec.bool,
  is_registered: codec.bool,
  protocol_bps: codec.u32,
});

export interface FeeConfig {
  creator_bps: number;
  protocol_bps: number;
}
const feeConfigCodec = codec.struct<FeeConfig>({ creator_bps: codec.u32, protocol_bps: codec.u32 });

export interface Config {
  curve_slope: bigint;
  fee_config: FeeConfig | undefined;
  key_price: bigint | undefined;
  protocol_fee_recipient: string | undefined;
  token: string;
  trade_fee_bps: number;
  treasury: string | undefined;
}
const configCodec = codec.struct<Config>({
  curve_slope: codec.i128,
  fee_config: codec.option(feeConfigCodec),
  key_price: codec.option(codec.i128),
  protocol_fee_recipient: codec.option(codec.address),
  token: codec.address,
  trade_fee_bps: codec.u32,
  treasury: codec.option(codec.address),
});

export interface Totals {
  reserves: bigint;
  trade_count: bigint;
  unpaid_creator_fees: bigint;
  unpaid_protocol_fees: bigint;
  volume: bigint;
}
const totalsCodec = codec.struct<Totals>({
  reserves: codec.i128,
  trade_count: codec.u64,
  unpaid_creator_fees: codec.i128,
  unpaid_protocol_fees: codec.i128,
  volume: codec.i128,
});

export interface Overview {
  config: Config;
  creator_count: number;
  paused: boolean;
  totals: Totals;
}
const overviewCodec = codec.struct<Overview>({
  config: configCodec,
  creator_count: codec.u32,
  paused: codec.bool,
  totals: totalsCodec,
});

export interface ProtocolFeeView {
  creator_bps: number;
  is_configured: boolean;
  protocol_bps: number;
}
const protocolFeeViewCodec = codec.struct<ProtocolFeeView>({
  creator_bps: codec.u32,
  is_configured: codec.bool,
  protocol_bps: codec.u32,
});

export type Side = 'Buy' | 'Sell';
const sideCodec = codec.names<Side>('Buy', 'Sell');

export const keysSpec = {
  name: 'keys',
  wasmHash: 'b1bb12e42ac56348a6b12f3ac756dbf1f552624f65bbd3974cc0f678b7059ccb',
  functions: {
    pause: spec.fn({ admin: codec.address }, codec.unit),
    unpause: spec.fn({ admin: codec.address }, codec.unit),
    upgrade: spec.fn({}, codec.unit),
    version: spec.fn({}, codec.u32),
    is_paused: spec.fn({}, codec.bool),
    __constructor: spec.fn(
      { access: codec.address, token: codec.address, trade_fee_bps: codec.u32 },
      codec.unit,
    ),
    set_key_price: spec.fn({ admin: codec.address, price: codec.i128 }, codec.unit),
    set_trade_fee: spec.fn({ admin: codec.address, trade_fee_bps: codec.u32 }, codec.unit),
    set_fee_config: spec.fn(
      { admin: codec.address, creator_bps: codec.u32, protocol_bps: codec.u32 },
      codec.unit,
    ),
    set_curve_slope: spec.fn({ admin: codec.address, slope: codec.i128 }, codec.unit),
    set_treasury_address: spec.fn({ admin: codec.address, treasury: codec.address }, codec.unit),
    set_protocol_fee_recipient: spec.fn(
      { admin: codec.address, recipient: codec.address },
      codec.unit,
    ),
    get_holding: spec.fn({ creator: codec.address, wallet: codec.address }, holdingViewCodec),
    find_creator: spec.fn({ creator: codec.address }, codec.option(creatorViewCodec)),
    get_creators: spec.fn({ cursor: codec.u32, limit: codec.u32 }, creatorPageCodec),
    get_holdings: spec.fn(
      { wallet: codec.address, cursor: codec.u32, limit: codec.u32 },
      holdingPageCodec,
    ),
    get_portfolio: spec.fn({ wallet: codec.address }, portfolioCodec),
    find_creator_by_handle: spec.fn({ handle: codec.string }, codec.option(creatorViewCodec)),
    get_creator: spec.fn({ creator: codec.address }, creatorProfileCodec),
    get_key_name: spec.fn({ creator: codec.address }, codec.string),
    get_buy_quote: spec.fn({ creator: codec.address }, quoteResponseCodec),
    get_key_symbol: spec.fn({ creator: codec.address }, codec.string),
    get_sell_quote: spec.fn({ creator: codec.address, holder: codec.address }, quoteResponseCodec),
    get_key_balance: spec.fn({ creator: codec.address, wallet: codec.address }, codec.u32),
    get_buy_quote_for: spec.fn({ creator: codec.address, quantity: codec.u32 }, quoteResponseCodec),
    get_creator_supply: spec.fn({ creator: codec.address }, codec.u32),
    get_sell_quote_for: spec.fn(
      { creator: codec.address, holder: codec.address, quantity: codec.u32 },
      quoteResponseCodec,
    ),
    get_creator_details: spec.fn({ creator: codec.address }, creatorDetailsViewCodec),
    get_creator_fee_bps: spec.fn({ creator: codec.address }, codec.u32),
    get_holder_key_count: spec.fn(
      { creator: codec.address, holder: codec.address },
      holderKeyCountViewCodec,
    ),
    get_total_key_supply: spec.fn({ creator: codec.address }, codec.u32),
    is_creator_registered: spec.fn({ creator: codec.address }, codec.bool),
    get_creator_fee_config: spec.fn({ creator: codec.address }, creatorFeeViewCodec),
    get_creator_holder_count: spec.fn({ creator: codec.address }, codec.u32),
    get_creator_fee_recipient: spec.fn({ creator: codec.address }, codec.address),
    get_creator_treasury_share: spec.fn({ creator: codec.address }, codec.u32),
    get_owed: spec.fn({ token: codec.address }, codec.i128),
    get_overview: spec.fn({}, overviewCodec),
    get_fee_config: spec.fn({}, codec.option(feeConfigCodec)),
    get_key_decimals: spec.fn({}, codec.u32),
    get_protocol_admin: spec.fn({}, codec.option(codec.address)),
    get_treasury_address: spec.fn({}, codec.option(codec.address)),
    get_protocol_fee_view: spec.fn({}, protocolFeeViewCodec),
    get_protocol_fee_recipient: spec.fn({}, codec.option(codec.address)),
    get_protocol_state_version: spec.fn({}, codec.u32),
    is_protocol_config_initialized: spec.fn({}, codec.bool),
    get_protocol_treasury_share_bps: spec.fn({}, codec.u32),
    buy_keys: spec.fn(
      { creator: codec.address, buyer: codec.address, quantity: codec.u32, max_total: codec.i128 },
      quoteResponseCodec,
    ),
    sell_keys: spec.fn(
      { creator: codec.address, seller: codec.address, quantity: codec.u32, min_total: codec.i128 },
      quoteResponseCodec,
    ),
    launch_creator: spec.fn(
      {
        creator: codec.address,
        handle: codec.string,
        curve: curveCodec,
        quantity: codec.u32,
        max_total: codec.i128,
      },
      quoteResponseCodec,
    ),
    register_creator: spec.fn({ creator: codec.address, handle: codec.string }, codec.unit),
    set_creator_profile: spec.fn(
      { creator: codec.address, name: codec.string, bio: codec.string, link: codec.string },
      codec.unit,
    ),
    withdraw_creator_fees: spec.fn({ creator: codec.address }, codec.i128),
    withdraw_protocol_fees: spec.fn({}, codec.i128),
    set_creator_fee_recipient: spec.fn(
      { creator: codec.address, recipient: codec.address },
      codec.unit,
    ),
  },
  errors: {
    1: ['AlreadyRegistered', 'This account has already launched its keys.'],
    2: ['NotRegistered', 'This account has not launched any keys.'],
    3: ['Overflow', 'The amount is too large to calculate, so try fewer keys.'],
    5: ['KeyPriceNotSet', 'Keys cannot be traded until the admin sets a starting price.'],
    6: [
      'NotPositiveAmount',
      'Quantities and prices must be above zero, and no amount may be negative.',
    ],
    7: ['FeeConfigNotSet', 'Keys cannot be traded until the admin sets how fees are split.'],
    8: ['InvalidFeeConfig', 'A fee cannot exceed 100%, and its two shares must add up to 100%.'],
    9: ['InsufficientBalance', 'You do not hold that many of these keys.'],
    10: ['SellUnderflow', 'There are fewer keys in circulation than this sale needs.'],
    11: ['ProtocolFeeExceedsCap', 'The protocol cannot take more than half of the fee.'],
    12: ['HandleTooShort', 'A handle needs at least 3 characters.'],
    13: ['HandleTooLong', 'A handle can have at most 32 characters.'],
    14: [
      'InvalidHandleCharacter',
      'A handle can only use lower-case letters, digits and underscores.',
    ],
    15: ['HandleTaken', 'Another creator already has this handle.'],
    16: ['SlippageExceeded', 'The price moved past your slippage limit, so no keys were traded.'],
    17: [
      'ProtocolPaused',
      'Buying keys is paused for now, but selling and withdrawing still work.',
    ],
    18: ['Unauthorized', 'Only the admin can do this.'],
    19: ['TransferFailed', 'The token refused the transfer.'],
    20: ['ProfileTooLong', 'A name can take 64 bytes, a bio 280 and a link 256.'],
    21: ['InvalidRecipient', 'The keys contract itself cannot receive fees.'],
    22: [
      'RecipientNotSet',
      'Protocol fees cannot be withdrawn until the admin sets a treasury or a recipient.',
    ],
    23: ['InvalidToken', 'Keys must be priced in a token with 7 decimals.'],
    24: [
      'Shortfall',
      'The keys contract holds less than it owes, so it sells no keys and pays no fees until that is made up.',
    ],
    129: ['UnreadableRecord', 'A stored record cannot be read by this version of the contract.'],
  },
  events: {
    InitEvent: spec.event(
      ['init_event'],
      {},
      { access: codec.address, token: codec.address, trade_fee_bps: codec.u32 },
    ),
    KeysTradedEvent: spec.event(
      ['keys_traded_event'],
      { creator: codec.address, trader: codec.address },
      {
        handle: codec.string,
        side: sideCodec,
        quantity: codec.u32,
        token: codec.address,
        price: codec.i128,
        creator_fee: codec.i128,
        protocol_fee: codec.i128,
        total_amount: codec.i128,
        supply: codec.u32,
        holder_count: codec.u32,
        balance: codec.u32,
        next_price: codec.i128,
      },
    ),
    ProfileSetEvent: spec.event(
      ['profile_set_event'],
      { creator: codec.address },
      { name: codec.string, bio: codec.string, link: codec.string },
    ),
    FeeSplitSetEvent: spec.event(
      ['fee_split_set_event'],
      {},
      { creator_bps: codec.u32, protocol_bps: codec.u32 },
    ),
    KeyPriceSetEvent: spec.event(['key_price_set_event'], {}, { price: codec.i128 }),
    TradeFeeSetEvent: spec.event(['trade_fee_set_event'], {}, { trade_fee_bps: codec.u32 }),
    TreasurySetEvent: spec.event(['treasury_set_event'], {}, { treasury: codec.address }),
    CurveSlopeSetEvent: spec.event(['curve_slope_set_event'], {}, { slope: codec.i128 }),
    CreatorRegisteredEvent: spec.event(
      ['creator_registered_event'],
      { creator: codec.address },
      { handle: codec.string, curve: curveCodec },
    ),
    CreatorRecipientSetEvent: spec.event(
      ['creator_recipient_set_event'],
      { creator: codec.address },
      { recipient: codec.address },
    ),
    CreatorFeesWithdrawnEvent: spec.event(
      ['creator_fees_withdrawn_event'],
      { creator: codec.address },
      { recipient: codec.address, token: codec.address, amount: codec.i128 },
    ),
    ProtocolRecipientSetEvent: spec.event(
      ['protocol_recipient_set_event'],
      {},
      { recipient: codec.address },
    ),
    ProtocolFeesWithdrawnEvent: spec.event(
      ['protocol_fees_withdrawn_event'],
      {},
      { recipient: codec.address, token: codec.address, amount: codec.i128 },
    ),
    PauseEvent: spec.event(['pause_event'], {}, { admin: codec.address }),
    UnpauseEvent: spec.event(['unpause_event'], {}, { admin: codec.address }),
    UpgradedEvent: spec.event(['upgraded_event'], {}, { wasm_hash: codec.bytes }),
  },
} satisfies spec.ContractSpec;

export type KeysEvent = spec.EventOf<typeof keysSpec>;
