// JSON-RPC over HTTP. The SDK's own server class ignores its timeout, reads any failure as
// "account not found", and would double the app's size.
import * as v from 'valibot';
import { RpcError } from '../errors/errors.ts';
import { sleep } from '../sleep.ts';

export interface TransportOptions {
  /** The wait before each further try of a request that failed for a passing reason. */
  retryDelaysMs?: readonly number[];
  timeoutMs?: number;
}

export type Transport = <Result>(
  method: string,
  params: object,
  schema: v.GenericSchema<unknown, Result>,
  options?: { retry?: boolean },
) => Promise<Result>;

/** Internal error or unhealthy; internal failure; the method ran out of time. */
const TRANSIENT_CODES = new Set([-32603, -32003, -32001]);
const MAX_RETRY_AFTER_MS = 10_000;

const replySchema = v.object({
  result: v.optional(v.unknown()),
  error: v.nullish(v.object({ code: v.number(), message: v.string() })),
});

function httpFailure(method: string, { status, headers }: Response): RpcError {
  const retryAfterMs = Math.min(Number(headers.get('retry-after')) * 1000, MAX_RETRY_AFTER_MS);
  return new RpcError(`${method}: HTTP ${status}`, {
    isTransient: status === 408 || status === 429 || status >= 500,
    retryAfterMs: retryAfterMs > 0 ? retryAfterMs : undefined,
  });
}

export function createTransport(url: string, options: TransportOptions = {}): Transport {
  // The server gives up on a request after 25 s, and its slowest methods after 15 s.
  const { retryDelaysMs = [250, 750], timeoutMs = 20_000 } = options;

  async function post(method: string, params: object): Promise<unknown> {
    const response = await fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ jsonrpc: '2.0', id: 1, method, params }),
      signal: AbortSignal.timeout(timeoutMs),
    });
    if (!response.ok) throw httpFailure(method, response);
    const { result, error } = v.parse(replySchema, await response.json());
    if (!error) return result;
    throw new RpcError(`${method}: ${error.message} (${error.code})`, {
      code: error.code,
      isTransient: TRANSIENT_CODES.has(error.code),
    });
  }

  return async (method, params, schema, { retry = true } = {}) => {
    for (let attempt = 0; ; attempt++) {
      try {
        return v.parse(schema, await post(method, params));
      } catch (cause) {
        // No reply, or one that is not the method's, as from a captive portal. The URL stays out
        // of the details, since a provider's often holds a key.
        const error =
          cause instanceof RpcError
            ? cause
            : new RpcError(`${method}: no valid reply`, { cause, isTransient: true });
        const delayMs = retryDelaysMs[attempt];
        if (!retry || !error.isTransient || delayMs === undefined) throw error;
        await sleep(error.retryAfterMs ?? delayMs);
      }
    }
  };
}
