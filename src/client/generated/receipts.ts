// Generated from contracts/wasm/receipts.wasm by `npm run build:contracts`. Do not edit.
import * as codec from '#client/calls/codec.ts';
import * as spec from '#client/calls/spec.ts';

export interface Receipt {
  commitment_id: string;
  holder: string;
  /** The commitment's: "active", "settled" or "early_exit". */
  status: string;
}
const receiptCodec = codec.struct<Receipt>({
  commitment_id: codec.string,
  holder: codec.address,
  status: codec.string,
});

export const receiptsSpec = {
  name: 'receipts',
  wasmHash: 'c126f017f6a7e43a2d6a4e0c009c557c650af0042a60e25a99d9c9b8dfe3fba1',
  functions: {
    upgrade: spec.fn({}, codec.unit),
    version: spec.fn({}, codec.u32),
    __constructor: spec.fn({ access: codec.address, commitments: codec.address }, codec.unit),
    get_receipt: spec.fn({ token_id: codec.u32 }, receiptCodec),
    name: spec.fn({}, codec.string),
    symbol: spec.fn({}, codec.string),
    approve: spec.fn(
      {
        approver: codec.address,
        approved: codec.address,
        token_id: codec.u32,
        live_until_ledger: codec.u32,
      },
      codec.unit,
    ),
    balance: spec.fn({ account: codec.address }, codec.u32),
    owner_of: spec.fn({ token_id: codec.u32 }, codec.address),
    transfer: spec.fn({ from: codec.address, to: codec.address, token_id: codec.u32 }, codec.unit),
    token_uri: spec.fn({ token_id: codec.u32 }, codec.string),
    get_approved: spec.fn({ token_id: codec.u32 }, codec.option(codec.address)),
    transfer_from: spec.fn(
      { spender: codec.address, from: codec.address, to: codec.address, token_id: codec.u32 },
      codec.unit,
    ),
    approve_for_all: spec.fn(
      { owner: codec.address, operator: codec.address, live_until_ledger: codec.u32 },
      codec.unit,
    ),
    is_approved_for_all: spec.fn({ owner: codec.address, operator: codec.address }, codec.bool),
    mint: spec.fn({ to: codec.address, commitment_id: codec.string }, codec.u32),
  },
  errors: {
    1: [
      'CommitmentClosed',
      "This receipt's commitment has been closed, so the receipt can no longer be transferred.",
    ],
    2: [
      'InvalidHolder',
      'This address could never use the receipt: it is the commitments contract, the receipts contract or the token itself.',
    ],
    3: [
      'HandOverFailed',
      'The commitments contract refused the change of holder, so the receipt did not move.',
    ],
    129: ['UnreadableRecord', 'A stored record cannot be read by this version of the contract.'],
    200: ['NonExistentToken', 'Indicates a non-existent `token_id`.'],
    201: [
      'IncorrectOwner',
      'Indicates an error related to the ownership over a particular token. Used in transfers.',
    ],
    202: [
      'InsufficientApproval',
      'Indicates a failure with the `operator`s approval. Used in transfers.',
    ],
    203: [
      'InvalidApprover',
      'Indicates a failure with the `approver` of a token to be approved. Used in approvals.',
    ],
    204: [
      'InvalidLiveUntilLedger',
      'Indicates an invalid value for `live_until_ledger` when setting approvals.',
    ],
    205: ['MathOverflow', 'Indicates overflow when adding two values.'],
    206: ['TokenIDsAreDepleted', 'Indicates all possible `token_id`s are already in use.'],
    207: ['InvalidAmount', 'Indicates an invalid amount to batch mint in `consecutive` extension.'],
    208: ['TokenNotFoundInOwnerList', "Indicates the token does not exist in owner's list."],
    209: ['TokenNotFoundInGlobalList', 'Indicates the token does not exist in global list.'],
    210: ['UnsetMetadata', 'Indicates access to unset metadata.'],
    211: [
      'BaseUriMaxLenExceeded',
      'Indicates the length of the base URI exceeds the maximum allowed.',
    ],
    212: [
      'InvalidRoyaltyAmount',
      'Indicates the royalty amount is higher than 10_000 (100%) basis points.',
    ],
    213: ['NameMaxLenExceeded', 'Indicates the length of the name exceeds the maximum allowed.'],
    214: [
      'SymbolMaxLenExceeded',
      'Indicates the length of the symbol exceeds the maximum allowed.',
    ],
  },
  events: {
    UpgradedEvent: spec.event(['upgraded_event'], {}, { wasm_hash: codec.bytes }),
    Mint: spec.event(['mint'], { to: codec.address }, { token_id: codec.u32 }),
    Approve: spec.event(
      ['approve'],
      { approver: codec.address, token_id: codec.u32 },
      { approved: codec.address, live_until_ledger: codec.u32 },
    ),
    Transfer: spec.event(
      ['transfer'],
      { from: codec.address, to: codec.address },
      { token_id: codec.u32 },
    ),
    ApproveForAll: spec.event(
      ['approve_for_all'],
      { owner: codec.address },
      { operator: codec.address, live_until_ledger: codec.u32 },
    ),
  },
} satisfies spec.ContractSpec;

export type ReceiptsEvent = spec.EventOf<typeof receiptsSpec>;
