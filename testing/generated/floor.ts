// Generated from contracts/wasm/floor.wasm by `npm run build:contracts`. Do not edit.
import * as codec from '#client/calls/codec.ts';
import * as spec from '#client/calls/spec.ts';

export const floorSpec = {
  name: 'floor',
  wasmHash: '49fbacb6584209c3e5da976c9a9e699ee1345a3a0df0669fcff21ca376ce9825',
  functions: {
    donate: spec.fn({ user: codec.address, token: codec.address, amount: codec.i128 }, codec.unit),
  },
  errors: {},
  events: {
    DepositedEvent: spec.event(
      ['deposited_event'],
      { user: codec.address },
      { amount: codec.i128 },
    ),
  },
} satisfies spec.ContractSpec;

export type FloorEvent = spec.EventOf<typeof floorSpec>;
