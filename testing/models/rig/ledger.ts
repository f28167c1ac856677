// The sandbox's executor and its checks of an envelope, called directly. There is no RPC, history,
// sequence number or network fee, which would cost more than the contracts do and test none of them.
import * as xdr from '@stellar/stellar-sdk/xdr';
import type { Call } from '#client/calls/contract.ts';
import { buildEnvelope } from '#client/transactions/envelope.ts';
import { decode, encode } from '#sandbox/encoding.ts';
import { Executor } from '#sandbox/executor/executor.ts';
import type { Invocation, Outcome, Simulation } from '#sandbox/executor/protocol.ts';
import { accountId } from '#sandbox/ledger/account-entry.ts';
import { Entries } from '#sandbox/ledger/entries.ts';
import { secondsPerLedger, settings } from '#sandbox/ledger/settings.ts';
import { hashEnvelope } from '#sandbox/transactions/envelope.ts';
import { readSubmission } from '#sandbox/transactions/validate.ts';
import { bystander, signers } from '../cast.ts';
import { refusalIn } from './refusals.ts';

export type Answer = { result: unknown } | { refusal: string };

export interface Signed {
  call: Call<unknown>;
  source: string;
  operation: string;
  data: string;
  restoresEntries: boolean;
}

export const GENESIS = 1_800_000_000n;
const SEED = Array<number>(32).fill(0);
const sources = new Map([...signers.keys()].map((key) => [key, encode(accountId(key))]));

/** Keeps the simulated footprint, and leaves room for whatever others in the ledger add to it. */
function withRoom(
  footprint: xdr.LedgerFootprint,
  ext: xdr.SorobanTransactionDataExt,
): xdr.SorobanTransactionData {
  const { instructions, diskReadBytes, writeBytes } = settings.limits;
  return new xdr.SorobanTransactionData({
    ext,
    resources: new xdr.SorobanResources({ footprint, instructions, diskReadBytes, writeBytes }),
    resourceFee: 100_000_000n,
  });
}

export class Ledger {
  readonly entries = new Entries();
  now = GENESIS;
  #sequence = 1;
  readonly #executor: Executor;
  /** The footprint that each read had last time, by its operation. */
  readonly #footprints = new Map<string, string>();

  constructor(executorModule: WebAssembly.Module) {
    this.#executor = new Executor(executorModule, this.entries);
  }

  /** Opens a later ledger. Its number keeps pace with the clock, so entries expire. */
  advanceTo(time: bigint): void {
    this.now = time;
    this.#sequence = Math.max(this.#sequence + 1, Number(time - GENESIS) / secondsPerLedger) | 0;
  }

  /** Simulates and signs. Only what is asked of `source` is authorised. */
  prepare(source: string, call: Call<unknown>): Signed | { refusal: string } {
    const simulation = this.#simulate(source, encode(call.operation));
    if (simulation.error || !simulation.data) return { refusal: refusalIn(simulation, call) };
    const { resources, ext } = decode(xdr.SorobanTransactionData, simulation.data);
    // What is restored counts as written, and three contracts' code can be more than one call may write.
    const isTooLarge = resources.writeBytes > settings.limits.writeBytes;
    if (isTooLarge && this.#restoreCode(resources.footprint)) return this.prepare(source, call);
    const auth = simulation.auth
      .map((entry) => decode(xdr.SorobanAuthorizationEntry, entry))
      .filter(({ credentials }) => credentials.type === 'sorobanCredentialsSourceAccount');
    const data = withRoom(resources.footprint, ext);
    const envelope = buildEnvelope({ source, operation: call.operation, data, auth });
    const hash = hashEnvelope(envelope);
    const sign = signers.get(source);
    Object.assign(envelope.value, { signatures: sign ? [sign(hash)] : [] });
    const submission = readSubmission(envelope, hash, this.#executor);
    submission.signatures.check(submission, this.entries);
    if (submission.kind !== 'soroban') throw new Error('A move is a call.');
    const operation = encode(submission.call.body);
    return { call, source, operation, data: encode(data), restoresEntries: ext.type !== 'v0' };
  }

  apply({ call, source, operation, data }: Signed): Answer {
    const outcome = this.#run(source, operation, data);
    if (outcome.failure)
      return { refusal: refusalIn({ events: outcome.diagnostics, error: outcome.failure }, call) };
    for (const write of outcome.writes) this.entries.write(write);
    return { result: call.decode(decode(xdr.ScVal, outcome.returnValue ?? '')) };
  }

  /** A simulation parses the Wasm anew, so a read that was made before is run without one. */
  read<Result>(call: Call<Result>): Result {
    const operation = encode(call.operation);
    const known = this.#footprints.get(operation);
    let returned = known && this.#run(bystander, operation, known).returnValue;
    if (!returned) {
      const { data, returnValue, error } = this.#simulate(bystander, operation);
      if (!data || !returnValue) throw new Error(`${call.target?.method} failed: ${error}`);
      const { resources, ext } = decode(xdr.SorobanTransactionData, data);
      this.#footprints.set(operation, encode(withRoom(resources.footprint, ext)));
      returned = returnValue;
    }
    return call.decode(decode(xdr.ScVal, returned));
  }

  /** Restores one contract's code in a transaction of its own, as the keeper would. */
  #restoreCode({ readWrite }: xdr.LedgerFootprint): boolean {
    const code = readWrite.filter(({ type }) => type === 'contractCode').slice(0, 1);
    const footprint = new xdr.LedgerFootprint({ readOnly: [], readWrite: code });
    const restore = new xdr.RestoreFootprintOp({ ext: xdr.ExtensionPoint.v0() });
    const data = encode(withRoom(footprint, xdr.SorobanTransactionDataExt.v0()));
    const { writes } = this.#run(
      bystander,
      encode(xdr.OperationBody.restoreFootprint(restore)),
      data,
    );
    for (const write of writes) this.entries.write(write);
    return writes.length > 0;
  }

  #simulate(source: string, operation: string): Simulation {
    return this.#executor.simulate({
      invocation: this.#invocation(source, operation),
      data: null,
      authMode: 'record',
      useUpgradedAuth: false,
      instructionLeeway: 0,
    });
  }

  #run(source: string, operation: string, data: string): Outcome {
    const invocation = this.#invocation(source, operation);
    return this.#executor.apply({ invocation, data, refundableFee: Number.MAX_SAFE_INTEGER });
  }

  #invocation(source: string, operation: string): Invocation {
    const [sequence, closeTime] = [this.#sequence, Number(this.now)];
    return { sequence, closeTime, seed: SEED, source: sources.get(source) ?? '', operation };
  }
}
