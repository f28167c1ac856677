import {
  DiagnosticEvent,
  ScVal,
  SorobanResources,
  SorobanTransactionData,
  SorobanTransactionDataExt,
} from '@stellar/stellar-sdk/xdr';
import { explainFailure } from '../errors/explain.ts';
import type { Network } from '../rpc/network.ts';
import type { StateChange } from '../rpc/replies.ts';
import { buildEnvelope } from '../transactions/envelope.ts';
import type { Call } from './contract.ts';
import { decodeEach } from './decode-each.ts';

/** The all-zero key. A simulation needs a source, but neither an account nor a signature. */
export const NOBODY = 'GAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAWHF';

/** XDR that only a transaction needs is left as base64, so that a read does not pay to decode it. */
export interface Simulation<Result> {
  result: Result;
  transactionData: string;
  auth: string[];
  /** Empty when the server keeps no diagnostics. */
  events: string[];
  stateChanges: StateChange[] | undefined;
}

export function decodeDiagnostics(events: string[]): DiagnosticEvent[] {
  return decodeEach(events, (event) => DiagnosticEvent.fromXdr(event, 'base64'));
}

function namedEntries({ footprint }: Call<unknown>): SorobanTransactionData | undefined {
  if (!footprint) return undefined;
  return new SorobanTransactionData({
    ext: SorobanTransactionDataExt.v0(),
    resources: new SorobanResources({
      footprint,
      instructions: 0,
      diskReadBytes: 0,
      writeBytes: 0,
    }),
    resourceFee: 0n,
  });
}

export async function simulate<Result>(
  network: Network,
  call: Call<Result>,
  source: string = NOBODY,
): Promise<Simulation<Result>> {
  const envelope = buildEnvelope({ source, operation: call.operation, data: namedEntries(call) });
  const reply = await network.rpc.simulateTransaction(envelope.toXdr('base64'));
  if ('error' in reply) {
    throw explainFailure(network.specs, call.target, decodeDiagnostics(reply.events), reply.error);
  }
  const [returned] = reply.results;
  return {
    result: call.decode(returned ? ScVal.fromXdr(returned.xdr, 'base64') : ScVal.scvVoid()),
    transactionData: reply.transactionData,
    auth: returned?.auth ?? [],
    events: reply.events,
    stateChanges: reply.stateChanges ?? undefined,
  };
}

/** What `call` returns now. One request, no account, no fee; archived entries read as usual. */
export async function read<Result>(network: Network, call: Call<Result>): Promise<Result> {
  return (await simulate(network, call)).result;
}
