import type { ReactNode } from 'react';
import { MAX_SUPPLY } from '#client/keys/limits.ts';
import { type KeyMarket, nextPrice } from '#client/keys/quote.ts';
import type { Token } from '#client/tokens/tokens.ts';
import { Chart } from '#ui/chart/chart.tsx';
import { chartFormat, toChartValue } from './price-scale.ts';

const STEPS = 50;

/** Evenly from 0 to twice the supply, and the supply itself. */
function sampleSupplies(supply: number): number[] {
  const end = Math.min(Math.max(2 * supply, STEPS), MAX_SUPPLY);
  const even = Array.from({ length: STEPS + 1 }, (_, step) => Math.round((step * end) / STEPS));
  return [...new Set([...even, supply])].toSorted((a, b) => a - b);
}

/** The next key's price at each supply, with the present supply marked. */
export function CurveChart({ market, token }: { market: KeyMarket; token: Token }): ReactNode {
  const { terms } = market;
  const supplies = sampleSupplies(market.supply);
  const values = supplies.map((supply) => toChartValue(nextPrice({ terms, supply })));
  return (
    <Chart
      label={`${terms.curve} price curve`}
      x={supplies}
      xLabel="Keys out"
      markX={market.supply}
      series={[{ label: 'Next key', values }]}
      formatValue={chartFormat(token)}
    />
  );
}
