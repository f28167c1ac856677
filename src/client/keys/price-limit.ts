// How much room a trade leaves for others to trade first, unless the user says otherwise.
import { type KeyMarket, type Order, quoteTrade } from './quote.ts';

/** Keys that others may trade in the same direction while the wallet is open. */
export const STEPS_COVERED = 3;
const MIN_DEFAULT_SLIPPAGE_BPS = 100;
export const MAX_SLIPPAGE_BPS = 5_000;

/**
 * A fixed percentage is less than one step of a young curve, so a single key bought first would fail
 * the trade and cost its network fee. This covers a few steps, rounded up to a whole percent.
 */
export function defaultSlippageBps(market: KeyMarket, order: Order): number {
  const { terms, supply } = market;
  const moved =
    order.side === 'Buy'
      ? supply + STEPS_COVERED
      : Math.max(supply - STEPS_COVERED, order.quantity);
  const now = quoteTrade(market, order, 0)?.total_amount;
  const later = quoteTrade({ terms, supply: moved }, order, 0)?.total_amount;
  if (!now || later === undefined) return MIN_DEFAULT_SLIPPAGE_BPS;
  const move = later > now ? later - now : now - later;
  const percent = Number((move * 100n + now - 1n) / now);
  return Math.min(Math.max(percent * 100, MIN_DEFAULT_SLIPPAGE_BPS), MAX_SLIPPAGE_BPS);
}
