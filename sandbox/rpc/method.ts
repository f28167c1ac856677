import * as v from 'valibot';
import { decode, type XdrType } from '../encoding.ts';
import type { History } from '../ledger/history.ts';
import type { Network } from '../network.ts';

export const errorCodes = {
  parse: -32700,
  invalidRequest: -32600,
  methodNotFound: -32601,
  invalidParams: -32602,
  internal: -32603,
} as const;

export class RpcFailure extends Error {
  readonly code: number;

  constructor(kind: keyof typeof errorCodes, message: string) {
    super(message);
    this.code = errorCodes[kind];
  }
}

export interface MethodContext {
  network: Network;
  /** The address that the request came to, for URLs in the answer. */
  url: string;
  /** Lifts the retention of events and ledgers, and the scan limit, as a server with the whole history would. */
  isArchive: boolean;
}

export type Method = (params: unknown, context: MethodContext) => object;

/** A method that runs only on parameters that fit its schema. */
export function method<Entries extends v.ObjectEntries>(
  entries: Entries,
  run: (
    params: v.InferOutput<v.ObjectSchema<Entries, undefined>>,
    context: MethodContext,
  ) => object,
): Method {
  const schema = v.object(entries);
  return (params, context) => {
    const parsed = v.safeParse(schema, params, { abortEarly: true });
    if (parsed.success) return run(parsed.output, context);
    const [issue] = parsed.issues;
    throw new RpcFailure('invalidParams', `${v.getDotPath(issue) ?? 'params'}: ${issue.message}`);
  };
}

export function xdrParam<T>(type: XdrType<T>): v.GenericSchema<string, T> {
  return v.pipe(
    v.string(),
    v.rawTransform(({ dataset, addIssue, NEVER }) => {
      try {
        return decode(type, dataset.value);
      } catch {
        addIssue({ message: 'not valid base64 XDR of the expected type' });
        return NEVER;
      }
    }),
  );
}

export function integerParam(min: number, max = 2 ** 32 - 1): v.GenericSchema<number> {
  return v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max));
}

export function ledgerRange({ latest, oldest }: History): object {
  return {
    latestLedger: latest.sequence,
    latestLedgerCloseTime: String(latest.closeTime),
    oldestLedger: oldest.sequence,
    oldestLedgerCloseTime: String(oldest.closeTime),
  };
}
