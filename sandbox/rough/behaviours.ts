// What public RPC servers do and the sandbox does not, in the words of stellar-rpc and its providers.
import * as xdr from '@stellar/stellar-sdk/xdr';
import * as v from 'valibot';
import { decode, encode } from '../encoding.ts';
import { transactionResult } from '../transactions/applied.ts';
import { hashEnvelope } from '../transactions/envelope.ts';
import type { RpcRequest, RpcResult, ServerFault } from './faults.ts';

const QUEUE_FULL = 'preflight queue full; retry later';

/** For any method. */
export const overloads: ServerFault[] = [
  { kind: 'http', status: 429 },
  { kind: 'http', status: 503 },
  { kind: 'rpc-error', code: -32007, message: '15/second request limit reached' },
];

/** For a simulation. Version 28 reports it where a contract's refusal would be. */
export const fullQueues: ServerFault[] = [
  { kind: 'rpc-error', code: -32004, message: QUEUE_FULL },
  { kind: 'rewrite', change: ({ latestLedger }) => ({ error: QUEUE_FULL, latestLedger }) },
];

export const timeOut: ServerFault = {
  kind: 'rpc-error',
  code: -32001,
  message: 'request exceeded processing limit threshold',
};

/** A server with `PREFLIGHT_ENABLE_DEBUG=false`, whose core keeps no diagnostics either. */
export function withoutDiagnostics({ method }: RpcRequest): ServerFault {
  const change = (result: RpcResult): RpcResult => ({
    ...result,
    diagnosticEventsXdr: undefined,
    ...(method === 'simulateTransaction' && { events: undefined }),
    ...(typeof result.error === 'string' && { error: result.error.split('\n')[0] }),
  });
  return { kind: 'rewrite', change };
}

const filtersSchema = v.array(
  v.object({
    contractIds: v.nullish(v.array(v.string()), []),
    topics: v.nullish(v.array(v.array(v.string())), []),
  }),
);

/** `getEvents` narrows its search by contract, or by topic, only when every filter does. */
export function usesIndex(params: RpcRequest['params']): boolean {
  const filters = v.parse(v.fallback(filtersSchema, []), params.filters);
  const namesTopic = (pattern: string[]): boolean => pattern.some((each) => !each.startsWith('*'));
  return (
    filters.length > 0 &&
    (filters.every(({ contractIds }) => contractIds.length > 0) ||
      filters.every(({ topics }) => topics.length > 0 && topics.every(namesTopic)))
  );
}

/** A full queue's refusal of a transaction that bids under `inclusionFee`. It names the whole fee. */
export function outbid(transaction: unknown, inclusionFee: bigint): ServerFault | undefined {
  try {
    const envelope = decode(xdr.TransactionEnvelope, String(transaction));
    if (envelope.type !== 'envelopeTypeTx') return undefined;
    const { fee, ext } = envelope.v1.tx;
    const needed = inclusionFee + (ext.type === 'sorobanData' ? ext.sorobanData.resourceFee : 0n);
    if (fee >= needed) return undefined;
    const refusal = transactionResult(needed, xdr.TransactionResultResult.txInsufficientFee());
    const hash = hashEnvelope(envelope);
    return { kind: 'answer', result: { status: 'ERROR', hash, errorResultXdr: encode(refusal) } };
  } catch {
    // The sandbox says what is wrong with it.
    return undefined;
  }
}
