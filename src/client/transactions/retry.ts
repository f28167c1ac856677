// When a transaction that provably had no effect is built again.
import type { Network } from '../rpc/network.ts';
import type { Outcome } from './outcome.ts';
import { COLLIDED } from './result-codes.ts';

const MAX_ATTEMPTS = 3;
/** One of a crowd wins each collision, so a crowd of this size gets through however it is timed. */
const MAX_COLLIDING_ATTEMPTS = 10;
const MAX_SPREAD_LEDGERS = 8;
/** For a network whose ledgers close on demand. */
const MIN_LEDGER_MS = 100;

/**
 * How long to wait before the next try, or undefined when there is none. Those who collided would
 * collide again if they all came back at once, and each collision costs a fee.
 */
export function retryDelayMs(
  { ledgerCloseMs }: Network,
  { canRebuild, error }: Outcome,
  attempts: number,
  maxAttempts: number | undefined,
): number | undefined {
  const isCollision = error?.message === COLLIDED;
  const limit = maxAttempts ?? (isCollision ? MAX_COLLIDING_ATTEMPTS : MAX_ATTEMPTS);
  if (!canRebuild || attempts >= limit) return undefined;
  const ledgers = isCollision ? Math.min(2 ** attempts, MAX_SPREAD_LEDGERS) : 0;
  return Math.random() * ledgers * Math.max(ledgerCloseMs, MIN_LEDGER_MS);
}
