// Generated from contracts/wasm/commitments.wasm by `npm run build:contracts`. Do not edit.
import * as codec from '#client/calls/codec.ts';
import * as spec from '#client/calls/spec.ts';

export interface Config {
  treasury: string;
  yield_fee_bps: number;
}
const configCodec = codec.struct<Config>({ treasury: codec.address, yield_fee_bps: codec.u32 });

export interface Health {
  attested_at: bigint | undefined;
  /** How far the value is below the principal. */
  drawdown_bps: number;
  /** The floor is outside the vaults, and this contract holds all that it owes. */
  floor_holds: boolean;
  loss_limit_holds: boolean;
  /** How many vaults gave no credible answer. Their shares count at cost. */
  silent_vaults: number;
  /** Before fee and penalty, with shares at what the vaults say. */
  value: bigint;
  /** How far the value is above the principal. */
  yield_earned: bigint;
}
const healthCodec = codec.struct<Health>({
  attested_at: codec.option(codec.u64),
  drawdown_bps: codec.u32,
  floor_holds: codec.bool,
  loss_limit_holds: codec.bool,
  silent_vaults: codec.u32,
  value: codec.i128,
  yield_earned: codec.i128,
});

export interface MintedReceipt {
  /** Who made the commitment, and minted the receipt. */
  first_owner: string;
  /** The commitment's. */
  status: string;
  token_id: number;
}
const mintedReceiptCodec = codec.struct<MintedReceipt>({
  first_owner: codec.address,
  status: codec.string,
  token_id: codec.u32,
});

export interface TokenTotals {
  /** Fees and penalties not yet withdrawn. */
  fees: bigint;
  idle: bigint;
  /** Active commitments, with vault shares at cost. */
  value_locked: bigint;
}
const tokenTotalsCodec = codec.struct<TokenTotals>({
  fees: codec.i128,
  idle: codec.i128,
  value_locked: codec.i128,
});

export interface Overview {
  config: Config;
  is_paused: boolean;
  /** In the order of the tokens asked for. */
  totals: TokenTotals[];
}
const overviewCodec = codec.struct<Overview>({
  config: configCodec,
  is_paused: codec.bool,
  totals: codec.vec(tokenTotalsCodec),
});

export interface Allocation {
  /** What the shares cost, or 0 once they were found worthless. */
  amount: bigint;
  shares: bigint;
  target_pool: string;
}
const allocationCodec = codec.struct<Allocation>({
  amount: codec.i128,
  shares: codec.i128,
  target_pool: codec.address,
});

export interface CommitmentRules {
  /** "safe", "balanced" or "aggressive". */
  commitment_type: string;
  duration_days: number;
  /** Percent. */
  early_exit_penalty: number;
  max_loss_percent: number;
  /** Yield up to this amount is free of fees. */
  min_fee_threshold: bigint;
}
const commitmentRulesCodec = codec.struct<CommitmentRules>({
  commitment_type: codec.string,
  duration_days: codec.u32,
  early_exit_penalty: codec.u32,
  max_loss_percent: codec.u32,
  min_fee_threshold: codec.i128,
});

export interface Commitment {
  allocations: Allocation[];
  amount: bigint;
  /** The penalty that closing incurred, in percent. */
  applied_penalty: number;
  asset_address: string;
  closed_at: bigint | undefined;
  commitment_id: string;
  created_at: bigint;
  /** Idle plus vault shares: live from `get_commitment`, elsewhere at cost. */
  current_value: bigint;
  expires_at: bigint;
  /** Held by this contract, out of every vault's reach. */
  idle: bigint;
  owner: string;
  /** The owner's part of `released`. */
  paid_out: bigint;
  /** Released since closing, before fee and penalty. */
  released: bigint;
  rules: CommitmentRules;
  /** "active", "settled" or "early_exit". */
  status: string;
  yield_fee_bps: number;
}
const commitmentCodec = codec.struct<Commitment>({
  allocations: codec.vec(allocationCodec),
  amount: codec.i128,
  applied_penalty: codec.u32,
  asset_address: codec.address,
  closed_at: codec.option(codec.u64),
  commitment_id: codec.string,
  created_at: codec.u64,
  current_value: codec.i128,
  expires_at: codec.u64,
  idle: codec.i128,
  owner: codec.address,
  paid_out: codec.i128,
  released: codec.i128,
  rules: commitmentRulesCodec,
  status: codec.string,
  yield_fee_bps: codec.u32,
});

export interface CommitmentPage {
  items: Commitment[];
  next_cursor: number;
  total_count: number;
}
const commitmentPageCodec = codec.struct<CommitmentPage>({
  items: codec.vec(commitmentCodec),
  next_cursor: codec.u32,
  total_count: codec.u32,
});

export const commitmentsSpec = {
  name: 'commitments',
  wasmHash: '9cc2d22a1cbd07616ecab6e688c7801dd8b9cc69e58de0696e1ce8f5b42bc0d4',
  functions: {
    pause: spec.fn({ admin: codec.address }, codec.unit),
    unpause: spec.fn({ admin: codec.address }, codec.unit),
    upgrade: spec.fn({}, codec.unit),
    version: spec.fn({}, codec.u32),
    is_paused: spec.fn({}, codec.bool),
    set_treasury: spec.fn({ admin: codec.address, treasury: codec.address }, codec.unit),
    __constructor: spec.fn(
      { access: codec.address, treasury: codec.address, yield_fee_bps: codec.u32 },
      codec.unit,
    ),
    set_yield_fee: spec.fn({ admin: codec.address, yield_fee_bps: codec.u32 }, codec.unit),
    get_owed: spec.fn({ token: codec.address }, codec.i128),
    get_config: spec.fn({}, configCodec),
    get_health: spec.fn({ commitment_id: codec.string }, healthCodec),
    get_receipt: spec.fn({ commitment_id: codec.string }, codec.option(mintedReceiptCodec)),
    get_overview: spec.fn({ tokens: codec.vec(codec.address) }, overviewCodec),
    get_commitment: spec.fn({ commitment_id: codec.string }, commitmentCodec),
    get_allocations: spec.fn({ commitment_id: codec.string }, codec.vec(allocationCodec)),
    get_commitments: spec.fn(
      { commitment_ids: codec.vec(codec.string) },
      codec.vec(commitmentCodec),
    ),
    get_owner_commitments: spec.fn(
      { owner: codec.address, cursor: codec.u32, limit: codec.u32 },
      commitmentPageCodec,
    ),
    get_receipts_contract: spec.fn({}, codec.option(codec.address)),
    get_total_value_locked: spec.fn({ asset_address: codec.address }, codec.i128),
    attest: spec.fn({ commitment_id: codec.string }, healthCodec),
    settle: spec.fn({ commitment_id: codec.string }, codec.i128),
    collect: spec.fn({ commitment_id: codec.string, target_pool: codec.address }, codec.i128),
    allocate: spec.fn(
      {
        caller: codec.address,
        commitment_id: codec.string,
        target_pool: codec.address,
        amount: codec.i128,
      },
      codec.unit,
    ),
    hand_over: spec.fn(
      { commitment_id: codec.string, from: codec.address, to: codec.address },
      codec.unit,
    ),
    deallocate: spec.fn(
      { caller: codec.address, commitment_id: codec.string, target_pool: codec.address },
      codec.i128,
    ),
    early_exit: spec.fn({ commitment_id: codec.string, caller: codec.address }, codec.i128),
    mint_receipt: spec.fn({ commitment_id: codec.string, caller: codec.address }, codec.u32),
    withdraw_fees: spec.fn({ token: codec.address }, codec.i128),
    create_receipts: spec.fn({}, codec.address),
    create_commitment: spec.fn(
      {
        owner: codec.address,
        amount: codec.i128,
        asset_address: codec.address,
        rules: commitmentRulesCodec,
      },
      codec.string,
    ),
    close_without_vaults: spec.fn(
      { commitment_id: codec.string, caller: codec.address },
      codec.i128,
    ),
    exit_without_penalty: spec.fn(
      { commitment_id: codec.string, caller: codec.address, redeem_shares: codec.bool },
      codec.i128,
    ),
  },
  errors: {
    1: ['NotFound', 'There is no commitment with this id.'],
    2: ['AlreadySettled', 'This commitment has already been closed.'],
    3: ['NotExpired', 'This commitment is still locked, so it cannot be settled yet.'],
    4: [
      'Unauthorized',
      "Only the commitment's owner, or the role that the action needs, can do this.",
    ],
    5: [
      'InvalidRules',
      'The duration, loss limit, penalty or fee-free yield is outside what this type of commitment allows.',
    ],
    6: ['InsufficientBalance', 'The wallet holds less than the amount to commit.'],
    7: ['TransferFailed', 'The token refused the transfer, so nothing moved.'],
    8: ['InvalidAmount', 'The amount must be more than zero.'],
    9: ['AssetNotFound', 'This token is not listed for new commitments.'],
    20: [
      'Paused',
      'New commitments, allocations and receipts are paused; settling and leaving still work.',
    ],
    21: ['PenaltyApplies', 'Leaving now would cost the penalty after all, so nothing was done.'],
    22: ['Expired', 'This commitment has reached its unlock date and takes no more allocations.'],
    23: ['VaultNotListed', 'This vault is not listed.'],
    24: [
      'VaultListedTooLate',
      'This vault was listed after the commitment was made, so its owner never agreed to it.',
    ],
    25: ['VaultAssetMismatch', 'This vault holds a different token from the commitment.'],
    26: ['LossLimitExceeded', "This would put more at risk than the owner's loss limit allows."],
    27: ['TooManyVaults', 'A commitment can use at most 4 vaults at a time.'],
    28: [
      'SharePriceInflated',
      "The vault's share price is inflated: the shares would be worth under 99.9% of the deposit.",
    ],
    29: ['VaultFailed', 'The vault refused or did not answer, so nothing moved.'],
    30: [
      'VaultMisbehaved',
      'The vault moved other amounts than it was asked to, so everything was undone.',
    ],
    31: ['AllocationNotFound', 'This commitment has no shares in this vault.'],
    32: [
      'StillActive',
      'This commitment is still active; its vault shares are collected when it closes.',
    ],
    33: ['YieldFeeTooHigh', 'The yield fee can be at most 20%.'],
    34: ['InvalidTreasury', 'The treasury cannot be this contract itself.'],
    35: ['TooManyItems', 'At most 50 commitments or tokens can be read at a time.'],
    36: ['Overflow', 'The amount is too large for the contract to count.'],
    37: [
      'Shortfall',
      'The commitments contract holds less of this token than it owes, so it takes and allocates no more, and pays no fees, until that is made up.',
    ],
    38: ['AlreadyMinted', 'This commitment already has a receipt.'],
    39: [
      'ReceiptsUnavailable',
      'The receipts contract has not been created, or refused, so no receipt was minted.',
    ],
    40: [
      'ReceiptsChanging',
      'No receipt can be minted while an upgrade of the receipts contract is pending.',
    ],
    41: [
      'InvalidHolder',
      'This address could never use the commitment: it is the commitments contract, the receipts contract or the token itself.',
    ],
    129: ['UnreadableRecord', 'A stored record cannot be read by this version of the contract.'],
  },
  events: {
    AttestEvent: spec.event(
      ['attest'],
      { commitment_id: codec.string, owner: codec.address },
      {
        worth: codec.i128,
        drawdown_bps: codec.u32,
        yield_earned: codec.i128,
        loss_limit_holds: codec.bool,
        floor_holds: codec.bool,
        silent_vaults: codec.u32,
      },
    ),
    ConfigEvent: spec.event(
      ['config_event'],
      {},
      { treasury: codec.address, yield_fee_bps: codec.u32 },
    ),
    CreateEvent: spec.event(
      ['create'],
      { commitment_id: codec.string, owner: codec.address },
      {
        asset_address: codec.address,
        amount: codec.i128,
        rules: commitmentRulesCodec,
        expires_at: codec.u64,
        yield_fee_bps: codec.u32,
      },
    ),
    SettleEvent: spec.event(
      ['settle'],
      { commitment_id: codec.string, owner: codec.address },
      { asset_address: codec.address, payout: codec.i128, fee: codec.i128, value: codec.i128 },
    ),
    CollectEvent: spec.event(
      ['collect'],
      { commitment_id: codec.string, owner: codec.address },
      {
        asset_address: codec.address,
        target_pool: codec.address,
        payout: codec.i128,
        fee: codec.i128,
        penalty: codec.i128,
        value: codec.i128,
      },
    ),
    AllocateEvent: spec.event(
      ['allocate'],
      { commitment_id: codec.string, owner: codec.address },
      { target_pool: codec.address, amount: codec.i128, shares: codec.i128, value: codec.i128 },
    ),
    HandOverEvent: spec.event(
      ['hand_over'],
      { commitment_id: codec.string, owner: codec.address, previous_owner: codec.address },
      { asset_address: codec.address, amount: codec.i128 },
    ),
    EarlyExitEvent: spec.event(
      ['earlyexit'],
      { commitment_id: codec.string, owner: codec.address },
      {
        asset_address: codec.address,
        payout: codec.i128,
        fee: codec.i128,
        penalty: codec.i128,
        value: codec.i128,
      },
    ),
    DeallocateEvent: spec.event(
      ['deallocate'],
      { commitment_id: codec.string, owner: codec.address },
      { target_pool: codec.address, amount: codec.i128, shares: codec.i128, value: codec.i128 },
    ),
    MintReceiptEvent: spec.event(
      ['mint_receipt'],
      { commitment_id: codec.string, owner: codec.address },
      { token_id: codec.u32 },
    ),
    FeesWithdrawnEvent: spec.event(
      ['fees_withdrawn_event'],
      { token: codec.address },
      { treasury: codec.address, amount: codec.i128 },
    ),
    ReceiptsCreatedEvent: spec.event(['receipts_created_event'], {}, { receipts: codec.address }),
    PauseEvent: spec.event(['pause_event'], {}, { admin: codec.address }),
    UnpauseEvent: spec.event(['unpause_event'], {}, { admin: codec.address }),
    UpgradedEvent: spec.event(['upgraded_event'], {}, { wasm_hash: codec.bytes }),
  },
} satisfies spec.ContractSpec;

export type CommitmentsEvent = spec.EventOf<typeof commitmentsSpec>;
