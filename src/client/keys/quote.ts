// What keys cost: the contract's arithmetic, to the last unit, so that a quote needs no request.
import type { Curve, Config, QuoteResponse, Side, Terms } from '../generated/keys.ts';
import { MAX_I128 } from '../tokens/amounts.ts';
import { MAX_SUPPLY } from './limits.ts';

const BPS = 10_000n;

/** All that a price depends on. A `CreatorView` is one. */
export interface KeyMarket {
  terms: Terms;
  supply: number;
}

export interface Order {
  side: Side;
  quantity: number;
}

export interface Quote extends QuoteResponse, Order {}

/** The terms that a creator with no keys out trades on. */
export function openingTerms(config: Config, curve: Curve): Terms {
  return {
    curve,
    base_price: config.key_price ?? 0n,
    slope: config.curve_slope,
    trade_fee_bps: config.trade_fee_bps,
  };
}

/** How many slopes the first `supply` keys cost together. */
function slopesUpTo(curve: Curve, supply: number): bigint {
  const n = BigInt(supply);
  if (curve === 'Flat') return 0n;
  if (curve === 'Linear') return (n * (n - 1n)) / 2n;
  return (n * (n - 1n) * (2n * n - 1n)) / 6n;
}

/** The price, before fees, of the keys between two supplies. */
export function priceBetween(terms: Terms, low: number, high: number): bigint {
  const slopes = slopesUpTo(terms.curve, high) - slopesUpTo(terms.curve, low);
  return terms.base_price * BigInt(high - low) + terms.slope * slopes;
}

/** The price of the next key, before fees. */
export function nextPrice({ terms, supply }: KeyMarket): bigint {
  return priceBetween(terms, supply, supply + 1);
}

function supplyAfter(supply: number, { side, quantity }: Order): number {
  return side === 'Buy' ? supply + quantity : supply - quantity;
}

/** `undefined` for an order that the contract could not price: no keys, too many, or past `i128`. */
export function quoteTrade(
  market: KeyMarket,
  order: Order,
  protocolBps: number,
): Quote | undefined {
  const { terms, supply } = market;
  const after = supplyAfter(supply, order);
  if (!Number.isInteger(order.quantity) || order.quantity < 1) return undefined;
  if (after < 0 || after > MAX_SUPPLY) return undefined;

  const price = priceBetween(terms, Math.min(supply, after), Math.max(supply, after));
  const fee = (price * BigInt(terms.trade_fee_bps)) / BPS;
  const protocolFee = (fee * BigInt(protocolBps)) / BPS;
  const total = order.side === 'Buy' ? price + fee : price - fee;
  if (price > MAX_I128 || total > MAX_I128) return undefined;
  return {
    side: order.side,
    quantity: order.quantity,
    price,
    creator_fee: fee - protocolFee,
    protocol_fee: protocolFee,
    total_amount: total,
  };
}

/** What selling `keyCount` keys in one go would pay, after the fee. Less than count times price. */
export function saleValue(market: KeyMarket, keyCount: number): bigint {
  return quoteTrade(market, { side: 'Sell', quantity: keyCount }, 0)?.total_amount ?? 0n;
}

/** Paid or received for each key, fees included. */
export function averagePrice(quote: Quote): bigint {
  return quote.total_amount / BigInt(quote.quantity);
}

/** How far an order moves the price of the next key; negative for a sale. */
export function priceImpactBps(market: KeyMarket, order: Order): bigint {
  const before = nextPrice(market);
  const after = nextPrice({ terms: market.terms, supply: supplyAfter(market.supply, order) });
  return before === 0n ? 0n : ((after - before) * BPS) / before;
}

/** The `max_total` of a buy or the `min_total` of a sale. Rounds toward the quote. */
export function limitWithSlippage(quote: Quote, slippageBps: number): bigint {
  const allowance = (quote.total_amount * BigInt(slippageBps)) / BPS;
  return quote.total_amount + (quote.side === 'Buy' ? allowance : -allowance);
}

/** The most keys that `budget` buys, leaving room for the slippage that a buy takes up front. */
export function affordableQuantity(
  market: KeyMarket,
  budget: bigint,
  slippageBps: number | ((order: Order) => number),
): number {
  const bpsFor = typeof slippageBps === 'number' ? () => slippageBps : slippageBps;
  let affordable = 0;
  let tooMany = MAX_SUPPLY - market.supply + 1;
  while (tooMany - affordable > 1) {
    const quantity = Math.floor((affordable + tooMany) / 2);
    const quote = quoteTrade(market, { side: 'Buy', quantity }, 0);
    if (quote && limitWithSlippage(quote, bpsFor(quote)) <= budget) affordable = quantity;
    else tooMany = quantity;
  }
  return affordable;
}
