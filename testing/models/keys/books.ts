// The state and the sums of docs/contracts/keys.md.
import type { Curve, QuoteResponse, Terms } from '#client/generated/keys.ts';

export interface Creator {
  handle: string;
  curve: Curve;
  /** Kept while any key is out. */
  ownTerms?: Terms;
  /** By holder, who is left out on selling the last. */
  holdings: Record<string, number>;
  recipient: string;
  unpaidFees: bigint;
  earnedFees: bigint;
}

export interface KeysBooks {
  basePrice?: bigint;
  slope: bigint;
  tradeFeeBps: number;
  protocolBps?: number;
  treasury?: string;
  protocolRecipient?: string;
  protocolFees: bigint;
  creators: Record<string, Creator>;
}

export function openKeysBooks(): KeysBooks {
  return { slope: 0n, tradeFeeBps: 500, protocolFees: 0n, creators: {} };
}

export const supplyOf = ({ holdings }: Creator): number =>
  Object.values(holdings).reduce((a, b) => a + b, 0);

export function termsOf(books: KeysBooks, { ownTerms, curve }: Creator): Terms {
  const { basePrice = 0n, slope, tradeFeeBps } = books;
  return ownTerms ?? { curve, base_price: basePrice, slope, trade_fee_bps: tradeFeeBps };
}

/** The price of the first `supply` keys together. */
export function reserveAt({ curve, base_price, slope }: Terms, supply: number): bigint {
  const n = BigInt(supply);
  const steps = {
    Flat: 0n,
    Linear: (n * (n - 1n)) / 2n,
    Quadratic: (n * (n - 1n) * (2n * n - 1n)) / 6n,
  };
  return base_price * n + slope * steps[curve];
}

export const reserveOf = (books: KeysBooks, creator: Creator): bigint =>
  reserveAt(termsOf(books, creator), supplyOf(creator));

/** `change` is positive for a buy and negative for a sale. */
export function quote(books: KeysBooks, creator: Creator, change: number): QuoteResponse {
  const terms = termsOf(books, creator);
  const side = change > 0 ? 1n : -1n;
  const price = side * (reserveAt(terms, supplyOf(creator) + change) - reserveOf(books, creator));
  const fee = (price * BigInt(terms.trade_fee_bps)) / 10_000n;
  const protocol_fee = (fee * BigInt(books.protocolBps ?? 0)) / 10_000n;
  return { price, protocol_fee, creator_fee: fee - protocol_fee, total_amount: price + side * fee };
}
