export interface QuoteRequest {
  /** Ticker symbols, such as BTC and USDT. */
  asset: string;
  base: string;
  decimals: number;
}

export interface PriceSource {
  name: string;
  /** The price in units of 10^-decimals. Rejects with a message fit for the health report. */
  quote(request: QuoteRequest, signal: AbortSignal): Promise<bigint>;
}

/** Reads decimal text exactly, dropping digits past `decimals`. */
export function parsePrice(text: string, decimals: number): bigint {
  const [, whole, fraction = ''] = /^(\d{1,18})(?:\.(\d{1,40}))?$/.exec(text) ?? [];
  if (whole === undefined) throw new Error('sent a price that is not a plain decimal number');
  const price = BigInt(whole + fraction.padEnd(decimals, '0').slice(0, decimals));
  if (price === 0n) throw new Error('sent a price of zero');
  return price;
}
