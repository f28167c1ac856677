import { scValToNative } from '@stellar/stellar-sdk/base';
import type { Call } from '#client/calls/contract.ts';
import { decodeDiagnostics, simulate } from '#client/calls/read.ts';
import type { Signer } from '#client/transactions/signer.ts';
import type { World } from '#testing/world.ts';

/** What the call would emit, as the stock SDK decodes it: each event's topics, then its data. */
export async function eventsOf(
  world: World,
  signer: Signer,
  call: Call<unknown>,
): Promise<unknown[][]> {
  const { events } = await simulate(world.chain, call, signer.address);
  return decodeDiagnostics(events)
    .filter(({ event }) => event.type.name === 'contract')
    .map(({ event: { body } }) =>
      [...body.v0.topics, body.v0.data].map((value): unknown => scValToNative(value)),
    );
}
