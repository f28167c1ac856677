// Generated from contracts/wasm/token.wasm by `npm run build:contracts`. Do not edit.
import * as codec from '#client/calls/codec.ts';
import * as spec from '#client/calls/spec.ts';

export const tokenSpec = {
  name: 'token',
  wasmHash: 'a54e15b1d4da674dd555400accf76bcf3c50f31fbc2be95ec80970391c639bc7',
  functions: {
    burn: spec.fn({ from: codec.address, amount: codec.i128 }, codec.unit),
    mint: spec.fn({ to: codec.address, amount: codec.i128 }, codec.unit),
    name: spec.fn({}, codec.string),
    symbol: spec.fn({}, codec.string),
    approve: spec.fn(
      {
        owner: codec.address,
        spender: codec.address,
        amount: codec.i128,
        live_until_ledger: codec.u32,
      },
      codec.unit,
    ),
    balance: spec.fn({ account: codec.address }, codec.i128),
    decimals: spec.fn({}, codec.u32),
    transfer: spec.fn({ from: codec.address, to: codec.address, amount: codec.i128 }, codec.unit),
    allowance: spec.fn({ owner: codec.address, spender: codec.address }, codec.i128),
    burn_from: spec.fn(
      { spender: codec.address, from: codec.address, amount: codec.i128 },
      codec.unit,
    ),
    total_supply: spec.fn({}, codec.i128),
    __constructor: spec.fn({ admin: codec.address }, codec.unit),
    transfer_from: spec.fn(
      { spender: codec.address, from: codec.address, to: codec.address, amount: codec.i128 },
      codec.unit,
    ),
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
  },
  events: {
    Burn: spec.event(['burn'], { from: codec.address }, { amount: codec.i128 }),
    Mint: spec.event(['mint'], { to: codec.address }, { amount: codec.i128 }),
    Approve: spec.event(
      ['approve'],
      { owner: codec.address, spender: codec.address },
      { amount: codec.i128, live_until_ledger: codec.u32 },
    ),
    Transfer: spec.event(
      ['transfer'],
      { from: codec.address, to: codec.address },
      { amount: codec.i128 },
      'single',
    ),
    MuxedTransfer: spec.event(
      ['transfer'],
      { from: codec.address, to: codec.address },
      { to_muxed_id: codec.option(codec.u64), amount: codec.i128 },
    ),
  },
} satisfies spec.ContractSpec;

export type TokenEvent = spec.EventOf<typeof tokenSpec>;
