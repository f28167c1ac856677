// The sandbox's prices. They are invented, but reach the keeper as real ones do: over HTTP.
import { Hono } from 'hono';
import type { Service } from '#services/lifecycle.ts';
import { listen } from '#services/listen.ts';
import { coinbase } from './exchanges.ts';
import type { PriceSource } from './source.ts';

const typicalDollars = new Map([
  ['BTC', 150_000],
  ['XLM', 0.4],
]);

/** Lengths in seconds, none a multiple of another, so that the sum does not visibly repeat. */
const waves = [
  { seconds: 1_733, height: 0.0012 },
  { seconds: 7_919, height: 0.003 },
  { seconds: 61_001, height: 0.009 },
  { seconds: 811_003, height: 0.025 },
];

/** Decimal text that depends on the ledger's time alone, so it moves when time is skipped. */
export function simulatedPrice(asset: string, time: bigint): string {
  const typical = typicalDollars.get(asset) ?? 1;
  const swing = waves.reduce(
    (sum, { seconds, height }) =>
      sum + height * Math.sin((2 * Math.PI * Number(time)) / seconds + typical * seconds),
    0,
  );
  return (typical * (1 + swing)).toFixed(typical < 100 ? 6 : 2);
}

export async function startSimulatedSource(
  ledgerTime: () => Promise<bigint>,
): Promise<PriceSource & Service> {
  const app = new Hono()
    .get('/v2/prices/:pair/spot', async (context) => {
      const [base = '', currency] = context.req.param('pair').split('-');
      const amount = simulatedPrice(base, await ledgerTime());
      return context.json({ data: { amount, base, currency } });
    })
    .onError((_error, context) => context.body(null, 503));
  const server = await listen(app.fetch);
  return { ...coinbase(server.url), name: 'Simulated source', stop: () => server.close() };
}
