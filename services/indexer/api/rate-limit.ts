import type { IncomingMessage } from 'node:http';
import type { Context, MiddlewareHandler } from 'hono';
import { RateLimiterMemory, type RateLimiterRes } from 'rate-limiter-flexible';

export interface RateLimitOptions {
  /** For each client. 0 means no limit. */
  requestsPerMinute: number;
  /** Whether one reverse proxy stands in front, and names the client in X-Forwarded-For. */
  trustProxy?: boolean;
}

function clientOf(c: Context, trustProxy: boolean): string {
  // The proxy adds the last entry. The client may have made up those before it.
  const forwarded = c.req.header('x-forwarded-for')?.split(',').at(-1)?.trim();
  const { incoming } = (c.env ?? {}) as { incoming?: IncomingMessage };
  return (trustProxy && forwarded) || (incoming?.socket.remoteAddress ?? 'unknown');
}

export function rateLimit(options: RateLimitOptions): MiddlewareHandler {
  const { requestsPerMinute, trustProxy = false } = options;
  if (requestsPerMinute === 0) return (_c, next) => next();
  const limiter = new RateLimiterMemory({ points: requestsPerMinute, duration: 60 });
  return async (c, next) => {
    const waitSeconds = await limiter.consume(clientOf(c, trustProxy)).then(
      () => undefined,
      ({ msBeforeNext }: RateLimiterRes) => Math.ceil(msBeforeNext / 1000),
    );
    if (waitSeconds === undefined) return next();
    const error = `The limit is ${requestsPerMinute} requests a minute.`;
    return c.json({ error }, 429, {
      'retry-after': String(waitSeconds),
      'cache-control': 'no-store',
    });
  };
}
