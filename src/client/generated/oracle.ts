// Generated from contracts/wasm/oracle.wasm by `npm run build:contracts`. Do not edit.
import * as codec from '#client/calls/codec.ts';
import * as spec from '#client/calls/spec.ts';

export type Asset = { tag: 'Stellar'; values: [string] } | { tag: 'Other'; values: [string] };
const assetCodec = codec.variants<Asset>({ Stellar: [codec.address], Other: [codec.symbol] });

export interface PairInfo {
  asset: Asset;
  base: Asset;
  create_time: bigint;
  decimals: number;
  epoch_interval: number;
  last_epoch: number;
  last_time: bigint;
  /** Both are 0 until the first price. */
  last_value: bigint;
  /** Not in the future while the current period awaits its price. */
  next_post_at: bigint;
  pair_name: string;
  relayer: string;
}
const pairInfoCodec = codec.struct<PairInfo>({
  asset: assetCodec,
  base: assetCodec,
  create_time: codec.u64,
  decimals: codec.u32,
  epoch_interval: codec.u32,
  last_epoch: codec.u32,
  last_time: codec.u64,
  last_value: codec.i128,
  next_post_at: codec.u64,
  pair_name: codec.string,
  relayer: codec.address,
});

export interface EpochData {
  id: number;
  period_start: bigint;
  /** When it was posted. */
  time: bigint;
  value: bigint;
}
const epochDataCodec = codec.struct<EpochData>({
  id: codec.u32,
  period_start: codec.u64,
  time: codec.u64,
  value: codec.i128,
});

export interface PriceData {
  price: bigint;
  timestamp: bigint;
}
const priceDataCodec = codec.struct<PriceData>({ price: codec.i128, timestamp: codec.u64 });

export const oracleSpec = {
  name: 'oracle',
  wasmHash: '3cc297d424ca700ac36506f1fda6c4eaf15c6b027908af741a8ad1d490799576',
  functions: {
    upgrade: spec.fn({}, codec.unit),
    version: spec.fn({}, codec.u32),
    __constructor: spec.fn(
      {
        access: codec.address,
        relayer: codec.address,
        pair_name: codec.string,
        asset: assetCodec,
        base: assetCodec,
        decimals: codec.u32,
        epoch_interval: codec.u32,
      },
      codec.unit,
    ),
    update_relayer_address: spec.fn(
      { caller: codec.address, new_relayer_address: codec.address },
      pairInfoCodec,
    ),
    update_pair_epoch_interval: spec.fn(
      { caller: codec.address, epoch_interval: codec.u32 },
      pairInfoCodec,
    ),
    get_price: spec.fn({}, codec.i128),
    get_relayer: spec.fn({}, codec.address),
    get_pair_info: spec.fn({}, pairInfoCodec),
    get_timestamp: spec.fn({}, codec.u64),
    get_contract_owner: spec.fn({}, codec.address),
    get_last_data_epoch: spec.fn({}, epochDataCodec),
    get_pair_data_at_epoch: spec.fn({ epoch_nr: codec.u32 }, epochDataCodec),
    base: spec.fn({}, assetCodec),
    price: spec.fn({ asset: assetCodec, timestamp: codec.u64 }, codec.option(priceDataCodec)),
    assets: spec.fn({}, codec.vec(assetCodec)),
    prices: spec.fn(
      { asset: assetCodec, records: codec.u32 },
      codec.option(codec.vec(priceDataCodec)),
    ),
    decimals: spec.fn({}, codec.u32),
    lastprice: spec.fn({ asset: assetCodec }, codec.option(priceDataCodec)),
    resolution: spec.fn({}, codec.u32),
    set_epoch_data: spec.fn({ caller: codec.address, value: codec.i128 }, epochDataCodec),
  },
  errors: {
    1: [
      'Unauthorized',
      "Only the relayer can post prices, and only the admin can change a feed's settings.",
    ],
    2: ['StalePrice', 'This feed has no price from the last two intervals.'],
    3: [
      'InexistentEpoch',
      'There is no such price: it was never posted, or is more than 30 days old.',
    ],
    4: ['InvalidValue', 'A price must be above zero.'],
    5: ['AlreadyPosted', 'This period already has its price, so wait for the next one.'],
    6: [
      'PeriodNotOpen',
      'The interval was just changed, so prices resume when the next period starts.',
    ],
    7: ['InvalidInterval', 'The interval must be between 5 seconds and one day.'],
    8: ['InvalidPair', 'A pair needs a name of 1 to 32 bytes and at most 18 decimals.'],
    129: ['UnreadableRecord', 'A stored record cannot be read by this version of the contract.'],
  },
  events: {
    InitEvent: spec.event(
      ['init_event'],
      {},
      {
        access: codec.address,
        relayer: codec.address,
        pair_name: codec.string,
        asset: assetCodec,
        base: assetCodec,
        decimals: codec.u32,
        epoch_interval: codec.u32,
      },
    ),
    PricePostedEvent: spec.event(
      ['price_posted_event'],
      {},
      { id: codec.u32, time: codec.u64, period_start: codec.u64, value: codec.i128 },
    ),
    RelayerUpdatedEvent: spec.event(
      ['relayer_updated_event'],
      {},
      { admin: codec.address, relayer: codec.address },
    ),
    IntervalUpdatedEvent: spec.event(
      ['interval_updated_event'],
      {},
      { admin: codec.address, epoch_interval: codec.u32, next_post_at: codec.u64 },
    ),
    UpgradedEvent: spec.event(['upgraded_event'], {}, { wasm_hash: codec.bytes }),
  },
} satisfies spec.ContractSpec;

export type OracleEvent = spec.EventOf<typeof oracleSpec>;
