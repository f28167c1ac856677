// What a server's "no" means. Servers and providers invent codes, so the rule runs one way: only a
// refusal known to be the request's own fault is final.
import { RpcError } from '../errors/errors.ts';

export const INVALID_REQUEST = -32600;
/** From `getHealth`, this means that the server is over 30 s behind. */
export const INTERNAL_ERROR = -32603;
const TIMED_OUT = -32001;
/** Not JSON; not a valid request; no such method; bad parameters. */
const OWN_FAULT_CODES = new Set([-32700, INVALID_REQUEST, -32601, -32602]);
const OWN_FAULT_STATUSES = new Set([400, 413, 422]);
const MAX_RETRY_AFTER_MS = 10_000;

/** Providers state their limits under any code or status, the final ones included. */
const OVERLOAD = /rate.?limit|request limit|too many requests|quota|queue full|retry later/i;
/** The host's verdict, or the server's on an operation that it cannot simulate at all. */
const VERDICT =
  /Error\(\w+, |can(?:'t| ?not) (?:extend|restore)|entry to restore|^Transaction contains/i;
/** How the host reports that the server could not fetch a ledger entry for it. */
const STORAGE_FAILURE = /^[^\n]*Error\(Storage, InternalError\)/;

export function httpFailure(method: string, { status, headers }: Response): RpcError {
  const retryAfterMs = Math.min(Number(headers.get('retry-after')) * 1000, MAX_RETRY_AFTER_MS);
  return new RpcError(`${method}: HTTP ${status}`, {
    isTransient: !OWN_FAULT_STATUSES.has(status),
    holdUp: status === 429 ? 'busy' : undefined,
    retryAfterMs: retryAfterMs > 0 ? retryAfterMs : undefined,
    message:
      status === 401 ? 'The Stellar RPC server does not accept the key in its URL.' : undefined,
  });
}

export function replyFailure(
  method: string,
  { code, message }: { code?: number; message: string },
): RpcError {
  // `getEvents` gives a failure of its database the same code as a start that is out of range.
  const isLookalike = method === 'getEvents' && code === INVALID_REQUEST && !/range/.test(message);
  const isFinal = OWN_FAULT_CODES.has(code ?? 0) && !isLookalike && !OVERLOAD.test(message);
  const isBroken = code === INTERNAL_ERROR || code === TIMED_OUT;
  return new RpcError(`${method}: ${message} (${code ?? 'no code'})`, {
    code,
    isTransient: !isFinal,
    holdUp: isFinal || isBroken ? undefined : 'busy',
  });
}

/** A simulation's `error` holds the server's own troubles as well as the contract's refusals. */
export function simulationFailure(error: string): RpcError | undefined {
  if (VERDICT.test(error) && !STORAGE_FAILURE.test(error)) return undefined;
  return new RpcError(`simulateTransaction: ${error}`, { isTransient: true, holdUp: 'busy' });
}

export function laggingFailure(method: string, ledger: number, wanted: number): RpcError {
  return new RpcError(`${method}: answered for ledger ${ledger}, after ${wanted} was seen`, {
    isTransient: true,
    holdUp: 'behind',
  });
}
