// Generated from contracts/wasm/faulty-vault.wasm by `npm run build:contracts`. Do not edit.
import * as codec from '#client/calls/codec.ts';
import * as spec from '#client/calls/spec.ts';

export type Fault =
  'Honest' | 'Misreport' | 'Trap' | 'BurnBudget' | 'Overreach' | 'Illiquid' | 'Feign';
const faultCodec = codec.names<Fault>(
  'Honest',
  'Misreport',
  'Trap',
  'BurnBudget',
  'Overreach',
  'Illiquid',
  'Feign',
);

export const faultyVaultSpec = {
  name: 'faulty-vault',
  wasmHash: '4967000e87568a22815c61954b9807bc7b02055754f23bb9aac1a9052468d45d',
  functions: {
    redeem: spec.fn(
      {
        shares: codec.i128,
        receiver: codec.address,
        owner: codec.address,
        operator: codec.address,
      },
      codec.i128,
    ),
    balance: spec.fn({ account: codec.address }, codec.i128),
    deposit: spec.fn(
      { assets: codec.i128, receiver: codec.address, from: codec.address, operator: codec.address },
      codec.i128,
    ),
    set_fault: spec.fn({ fault: faultCodec }, codec.unit),
    max_redeem: spec.fn({ owner: codec.address }, codec.i128),
    query_asset: spec.fn({}, codec.address),
    __constructor: spec.fn({ asset: codec.address, decimals_offset: codec.u32 }, codec.unit),
    simulate_loss: spec.fn({ to: codec.address, amount: codec.i128 }, codec.unit),
    preview_redeem: spec.fn({ shares: codec.i128 }, codec.i128),
    preview_deposit: spec.fn({ assets: codec.i128 }, codec.i128),
  },
  errors: {
    100: [
      'InsufficientBalance',
      'Indicates an error related to the current balance of account from which tokens are expected to be transferred.',
    ],
    101: [
      'InsufficientAllowance',
      "Indicates a failure with the allowance mechanism when a given spender doesn't have enough allowance.",
    ],
    102: [
      'InvalidLiveUntilLedger',
      'Indicates an invalid value for `live_until_ledger` when setting an allowance.',
    ],
    103: ['LessThanZero', 'Indicates an error when an input that must be >= 0.'],
    104: ['MathOverflow', 'Indicates an overflow or underflow in an arithmetic operation.'],
    105: ['UnsetMetadata', 'Indicates access to uninitialized metadata.'],
    106: [
      'ExceededCap',
      'Indicates that the operation would have caused `total_supply` to exceed the `cap`.',
    ],
    107: ['InvalidCap', 'Indicates the supplied `cap` is not a valid cap value.'],
    108: ['CapNotSet', 'Indicates the Cap was not set.'],
    109: ['SACNotSet', 'Indicates the SAC address was not set.'],
    110: ['SACAddressMismatch', 'Indicates a SAC address different than expected.'],
    111: [
      'SACMissingFnParam',
      'Indicates a missing function parameter in the SAC contract context.',
    ],
    112: [
      'SACInvalidFnParam',
      'Indicates an invalid function parameter in the SAC contract context.',
    ],
    113: ['UserNotAllowed', 'The user is not allowed to perform this operation.'],
    114: ['UserBlocked', 'The user is blocked and cannot perform this operation.'],
    129: ['UnreadableRecord', 'A stored record cannot be read by this version of the contract.'],
    400: ['VaultAssetAddressNotSet', 'Indicates access to uninitialized vault asset address.'],
    401: ['VaultAssetAddressAlreadySet', 'Indicates that vault asset address is already set.'],
    402: [
      'VaultVirtualDecimalsOffsetAlreadySet',
      'Indicates that vault virtual decimals offset is already set.',
    ],
    403: ['VaultInvalidAssetsAmount', 'Indicates the amount is not a valid vault assets value.'],
    404: ['VaultInvalidSharesAmount', 'Indicates the amount is not a valid vault shares value.'],
    405: [
      'VaultExceededMaxDeposit',
      'Attempted to deposit more assets than the max amount for address.',
    ],
    406: ['VaultExceededMaxMint', 'Attempted to mint more shares than the max amount for address.'],
    407: [
      'VaultExceededMaxWithdraw',
      'Attempted to withdraw more assets than the max amount for address.',
    ],
    408: [
      'VaultExceededMaxRedeem',
      'Attempted to redeem more shares than the max amount for address.',
    ],
    409: ['VaultMaxDecimalsOffsetExceeded', 'Maximum number of decimals offset exceeded.'],
    410: ['MathOverflow', 'Indicates overflow due to mathematical operations.'],
    411: [
      'VaultZeroShares',
      'Attempted to deposit a positive amount of assets that would mint zero shares.',
    ],
    412: [
      'VaultZeroAssets',
      'Attempted to redeem a positive amount of shares that would return zero assets.',
    ],
    1500: ['Overflow', 'Arithmetic overflow occurred.'],
    1501: ['DivisionByZero', 'Division by zero.'],
    1502: [
      'InvalidBase',
      'Base is outside the valid domain (e.g. `ln(x)` for `x <= 0`, or `powf(x, y)` with non-positive `x` combined with float exponent).',
    ],
  },
  events: {
    Deposit: spec.event(
      ['deposit'],
      { operator: codec.address, from: codec.address, receiver: codec.address },
      { assets: codec.i128, shares: codec.i128 },
    ),
    Withdraw: spec.event(
      ['withdraw'],
      { operator: codec.address, receiver: codec.address, owner: codec.address },
      { assets: codec.i128, shares: codec.i128 },
    ),
  },
} satisfies spec.ContractSpec;

export type FaultyVaultEvent = spec.EventOf<typeof faultyVaultSpec>;
