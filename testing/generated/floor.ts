// Generated from contracts/wasm/floor.wasm by `npm run build:contracts`. Do not edit.
import * as codec from '#client/calls/codec.ts';
import * as spec from '#client/calls/spec.ts';

export const floorSpec = {
  name: 'floor',
  wasmHash: '13e7b115641c2b54350ace5f172fbe316f38851f1b6da1278b3dd13db302eb17',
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
