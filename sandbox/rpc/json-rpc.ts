import * as v from 'valibot';
import { advanceTime, holdLedger } from './controls.ts';
import { getEvents } from './get-events.ts';
import { getFeeStats } from './get-fee-stats.ts';
import { getLedgerEntries } from './get-ledger-entries.ts';
import { getLatestLedger, getLedgers } from './get-ledgers.ts';
import { toJsonFormat } from './json-format.ts';
import { RpcFailure, type Method, type MethodContext } from './method.ts';
import { simulateTransaction } from './simulate-transaction.ts';
import { getHealth, getNetwork, getVersionInfo } from './status.ts';
import { getTransaction, sendTransaction } from './transactions.ts';

const methods = new Map<string, Method>(
  Object.entries({
    getEvents,
    getFeeStats,
    getHealth,
    getLatestLedger,
    getLedgerEntries,
    getLedgers,
    getNetwork,
    getTransaction,
    getVersionInfo,
    sendTransaction,
    simulateTransaction,
    sandbox_advanceTime: advanceTime,
    sandbox_holdLedger: holdLedger,
  }),
);

const requestSchema = v.object({
  jsonrpc: v.literal('2.0'),
  id: v.nullish(v.union([v.string(), v.number()]), null),
  method: v.string(),
  params: v.nullish(v.unknown(), {}),
});

const formatSchema = v.object({ xdrFormat: v.nullish(v.picklist(['', 'base64', 'json'])) });

/** Answers the body of a JSON-RPC request or batch. */
export function answerRpc(body: string, context: MethodContext): object {
  let request: unknown;
  try {
    request = JSON.parse(body);
  } catch {
    return failure(null, new RpcFailure('parse', 'the body is not JSON'));
  }
  if (!Array.isArray(request) || request.length === 0) return answerOne(request, context);
  return request.map((item) => answerOne(item, context));
}

function answerOne(request: unknown, context: MethodContext): object {
  const parsed = v.safeParse(requestSchema, request);
  if (!parsed.success) return failure(null, new RpcFailure('invalidRequest', 'not JSON-RPC 2.0'));
  const { id, method, params } = parsed.output;
  try {
    return { jsonrpc: '2.0', id, result: call(method, params, context) };
  } catch (error) {
    if (error instanceof RpcFailure) return failure(id, error);
    return failure(id, new RpcFailure('internal', String(error)));
  }
}

function call(name: string, params: unknown, context: MethodContext): unknown {
  const run = methods.get(name);
  if (!run) throw new RpcFailure('methodNotFound', 'method not found');
  if (Array.isArray(params) || !v.is(formatSchema, params)) {
    throw new RpcFailure('invalidParams', 'params must be an object, and xdrFormat base64 or json');
  }
  context.network.catchUp();
  const result = run(params, context);
  return params.xdrFormat === 'json' ? toJsonFormat(name, result) : result;
}

function failure(id: string | number | null, { code, message }: RpcFailure): object {
  return { jsonrpc: '2.0', id, error: { code, message } };
}
