import type { IncomingMessage } from 'node:http';
import type { Context, MiddlewareHandler } from 'hono';
import { RateLimiterMemory, type RateLimiterRes } from 'rate-limiter-flexible';
import { refusal } from './refusal.ts';

export interface RateLimitOptions {
  /** For each client. 0 means no limit. */
  requestsPerMinute: number;
  /** Whether one reverse proxy stands in front, and names the client in X-Forwarded-For. */
  trustProxy?: boolean;
}

/** One IPv6 customer has a whole /64 of addresses, so that counts as one client. */
function networkOf(address: string): string {
  if (!address.includes(':') || address.includes('.')) return address;
  const [head = [], tail = []] = address.split('::').map((half) => half.split(':').filter(Boolean));
  const zeros = Array<string>(Math.max(0, 8 - head.length - tail.length)).fill('0');
  return [...head, ...zeros, ...tail].slice(0, 4).join(':');
}

function clientOf(c: Context, trustProxy: boolean): string {
  // The proxy adds the last entry. The client may have made up those before it.
  const forwarded = c.req.header('x-forwarded-for')?.split(',').at(-1)?.trim();
  const { incoming } = (c.env ?? {}) as { incoming?: IncomingMessage };
  return networkOf((trustProxy && forwarded) || (incoming?.socket.remoteAddress ?? 'unknown'));
}

export function rateLimit(options: RateLimitOptions, what = 'requests'): MiddlewareHandler {
  const { requestsPerMinute, trustProxy = false } = options;
  if (requestsPerMinute === 0) return (_c, next) => next();
  const limiter = new RateLimiterMemory({ points: requestsPerMinute, duration: 60 });
  return async (c, next) => {
    const waitSeconds = await limiter.consume(clientOf(c, trustProxy)).then(
      () => undefined,
      ({ msBeforeNext }: RateLimiterRes) => Math.ceil(msBeforeNext / 1000),
    );
    if (waitSeconds === undefined) return next();
    const error = `The limit is ${requestsPerMinute} ${what} a minute.`;
    return refusal(429, error, { 'retry-after': String(waitSeconds) });
  };
}
