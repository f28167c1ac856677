import { Hono } from 'hono';
import { type Listening, type ListenOptions, listen } from './listen.ts';
import { createScrubber } from './secrets.ts';

export interface Health {
  /** `degraded` does its job with something to look into; `failing` leaves part of it undone. */
  status: 'starting' | 'ok' | 'degraded' | 'failing';
}

/** 503 unless the service is doing its job, so that a monitor need not read the body. */
export function healthResponse(health: Health): Response {
  const isWorking = health.status === 'ok' || health.status === 'degraded';
  return Response.json(health, {
    status: isWorking ? 200 : 503,
    headers: { 'cache-control': 'no-store' },
  });
}

/**
 * For a service with no other HTTP interface: answers `GET /health` only. A report may quote
 * another server's error, so it is scrubbed like a log line.
 */
export function serveHealth(
  health: () => Health,
  { secrets, ...address }: ListenOptions & { secrets: readonly (string | undefined)[] },
): Promise<Listening> {
  const scrub = createScrubber(secrets);
  const respond = (): Response =>
    healthResponse(JSON.parse(scrub(JSON.stringify(health()))) as Health);
  return listen(new Hono().get('/health', respond).fetch, address);
}
