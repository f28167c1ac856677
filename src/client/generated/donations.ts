// Generated from contracts/wasm/donations.wasm by `npm run build:contracts`. Do not edit.
import * as codec from '#client/calls/codec.ts';
import * as spec from '#client/calls/spec.ts';

export interface Donations {
  available: bigint;
  count: number;
  total: bigint;
}
const donationsCodec = codec.struct<Donations>({
  available: codec.i128,
  count: codec.u32,
  total: codec.i128,
});

export interface TokenDonations {
  donations: Donations;
  token: string;
}
const tokenDonationsCodec = codec.struct<TokenDonations>({
  donations: donationsCodec,
  token: codec.address,
});

export interface DonationsPage {
  items: TokenDonations[];
  next_cursor: number;
  total_count: number;
}
const donationsPageCodec = codec.struct<DonationsPage>({
  items: codec.vec(tokenDonationsCodec),
  next_cursor: codec.u32,
  total_count: codec.u32,
});

export const donationsSpec = {
  name: 'donations',
  wasmHash: '51def4ef17f3d6489976df7b43de2e96d9bd6c9fddaad07f9eb452773feb70de',
  functions: {
    pause: spec.fn({ admin: codec.address }, codec.unit),
    unpause: spec.fn({ admin: codec.address }, codec.unit),
    upgrade: spec.fn({}, codec.unit),
    version: spec.fn({}, codec.u32),
    is_paused: spec.fn({}, codec.bool),
    __constructor: spec.fn({ access: codec.address }, codec.unit),
    get_owed: spec.fn({ token: codec.address }, codec.i128),
    get_donations: spec.fn({ recipient: codec.address, token: codec.address }, donationsCodec),
    get_recipient_donations: spec.fn(
      { recipient: codec.address, cursor: codec.u32, limit: codec.u32 },
      donationsPageCodec,
    ),
    donate: spec.fn(
      { donor: codec.address, recipient: codec.address, token: codec.address, amount: codec.i128 },
      codec.unit,
    ),
    withdraw: spec.fn({ recipient: codec.address, token: codec.address }, codec.i128),
  },
  errors: {
    1: ['Unauthorized', 'Only the admin can do this.'],
    2: ['InvalidAmount', 'A tip must be above zero.'],
    3: ['TokenNotListed', 'This token is not listed for tips.'],
    4: ['Paused', 'Sending tips is paused for now, but withdrawing them still works.'],
    5: ['TransferFailed', 'The token refused the transfer.'],
    6: ['InvalidRecipient', 'The tips contract itself cannot receive tips.'],
    7: ['TooManyTokens', 'This recipient already has tips in 50 tokens, so use one of those.'],
    8: [
      'Shortfall',
      'The tips contract holds less of this token than it owes, so it takes no more until that is made up.',
    ],
    129: ['UnreadableRecord', 'A stored record cannot be read by this version of the contract.'],
  },
  events: {
    InitEvent: spec.event(['init_event'], {}, { access: codec.address }),
    DonatedEvent: spec.event(
      ['donated_event'],
      { recipient: codec.address, donor: codec.address },
      { token: codec.address, amount: codec.i128 },
    ),
    WithdrawnEvent: spec.event(
      ['withdrawn_event'],
      { recipient: codec.address },
      { token: codec.address, amount: codec.i128 },
    ),
    PauseEvent: spec.event(['pause_event'], {}, { admin: codec.address }),
    UnpauseEvent: spec.event(['unpause_event'], {}, { admin: codec.address }),
    UpgradedEvent: spec.event(['upgraded_event'], {}, { wasm_hash: codec.bytes }),
  },
} satisfies spec.ContractSpec;

export type DonationsEvent = spec.EventOf<typeof donationsSpec>;
