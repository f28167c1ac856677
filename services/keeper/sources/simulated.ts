// The sandbox's prices, which are invented.
import { parsePrice, type PriceSource } from './source.ts';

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

export function simulatedSource(ledgerTime: () => Promise<bigint>): PriceSource {
  return {
    name: 'Simulated source',
    async quote({ asset, decimals }) {
      const time = await ledgerTime().catch((cause: unknown) => {
        throw new Error('could not read the ledger’s clock', { cause });
      });
      return parsePrice(simulatedPrice(asset, time), decimals);
    },
  };
}
