import * as v from 'valibot';
import { fetchJson } from './fetch-json.ts';
import { type PriceSource, parsePrice } from './source.ts';

// The exchanges are asked for dollars where a pair says USDT: those are their deep markets.
const inDollars = (base: string): string => (base === 'USDT' ? 'USD' : base);

export function coinbase(origin: string): PriceSource {
  return {
    name: 'Coinbase',
    async quote({ asset, base, decimals }, signal) {
      const currency = inDollars(base);
      const pair = encodeURIComponent(`${asset}-${currency}`);
      const url = new URL(`/v2/prices/${pair}/spot`, origin);
      const schema = v.object({
        data: v.object({
          amount: v.string(),
          base: v.literal(asset),
          currency: v.literal(currency),
        }),
      });
      const { data } = await fetchJson({ url, schema, signal });
      return parsePrice(data.amount, decimals);
    },
  };
}

// The result is keyed by Kraken's own name for the pair, which is not the name it is asked by.
const krakenTicker = v.object({
  error: v.strictTuple([]),
  result: v.pipe(
    v.record(v.string(), v.object({ c: v.tuple([v.string()]) })),
    v.transform((byPair) => Object.values(byPair).map(({ c: [lastTrade] }) => lastTrade)),
    v.strictTuple([v.string()]),
  ),
});

export function kraken(origin: string): PriceSource {
  return {
    name: 'Kraken',
    async quote({ asset, base, decimals }, signal) {
      const url = new URL('/0/public/Ticker', origin);
      url.searchParams.set('pair', `${asset === 'BTC' ? 'XBT' : asset}${inDollars(base)}`);
      const { result } = await fetchJson({ url, schema: krakenTicker, signal });
      return parsePrice(result[0], decimals);
    },
  };
}

export function bitstamp(origin: string): PriceSource {
  return {
    name: 'Bitstamp',
    async quote({ asset, base, decimals }, signal) {
      const pair = encodeURIComponent(`${asset}${inDollars(base)}`.toLowerCase());
      const url = new URL(`/api/v2/ticker/${pair}/`, origin);
      const { last } = await fetchJson({ url, schema: v.object({ last: v.string() }), signal });
      return parsePrice(last, decimals);
    },
  };
}

export function apiNinjas(origin: string, apiKey: string): PriceSource {
  return {
    name: 'API Ninjas',
    async quote({ asset, base, decimals }, signal) {
      const symbol = `${asset}${base}`;
      const url = new URL('/v1/cryptoprice', origin);
      url.searchParams.set('symbol', symbol);
      const schema = v.object({ symbol: v.literal(symbol), price: v.string() });
      const { price } = await fetchJson({ url, schema, signal, headers: { 'X-Api-Key': apiKey } });
      return parsePrice(price, decimals);
    },
  };
}
