import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Curve } from '../generated/keys.ts';
import {
  affordableQuantity,
  averagePrice,
  limitWithSlippage,
  nextPrice,
  type Order,
  priceImpactBps,
  quoteTrade,
  saleValue,
} from './quote.ts';

const terms = { curve: 'Linear', base_price: 1000n, slope: 100n, trade_fee_bps: 500 } as const;
const market = { terms, supply: 10 };

function quote(order: Order) {
  const quoted = quoteTrade(market, order, 2000);
  if (!quoted) throw new Error('The order has no price.');
  return quoted;
}

test('a holding is worth its walk down the curve less the fee, not count times price', () => {
  expect(nextPrice(market)).toBe(2000n);
  expect(saleValue(market, 3)).toBe(1900n + 1800n + 1700n - 270n);
  expect(saleValue(market, 0)).toBe(0n);
});

test('the average includes fees, and the impact is the move in the next key’s price', () => {
  expect(averagePrice(quote({ side: 'Buy', quantity: 3 }))).toBe(2205n);
  expect(priceImpactBps(market, { side: 'Buy', quantity: 3 })).toBe(1500n);
  expect(priceImpactBps(market, { side: 'Sell', quantity: 10 })).toBe(-5000n);
});

test('slippage raises a buy’s limit and lowers a sale’s, by no more than was asked', () => {
  expect(limitWithSlippage(quote({ side: 'Buy', quantity: 1 }), 133)).toBe(2100n + 27n);
  expect(limitWithSlippage(quote({ side: 'Sell', quantity: 1 }), 133)).toBe(1805n - 24n);
});

test.for([0, -1, 1.5, 11])('a sale of %d keys out of 10 has no quote', (quantity) => {
  expect(quoteTrade(market, { side: 'Sell', quantity }, 0)).toBeUndefined();
});

test('the affordable quantity fits the budget, and one more key does not', async () => {
  const property = fc.property(
    fc.constantFrom<Curve>('Flat', 'Linear', 'Quadratic'),
    fc.bigInt({ min: 0n, max: 10n ** 12n }),
    fc.nat(5000),
    (curve, budget, slippageBps) => {
      const curved = { terms: { ...terms, curve }, supply: 10 };
      const upFront = (quantity: number) => {
        const quoted = quoteTrade(curved, { side: 'Buy', quantity }, 0);
        return quoted ? limitWithSlippage(quoted, slippageBps) : 0n;
      };
      const most = affordableQuantity(curved, budget, slippageBps);
      expect(upFront(most)).toBeLessThanOrEqual(budget);
      expect(upFront(most + 1)).toBeGreaterThan(budget);
    },
  );
  await fc.assert(property, { seed: 1 });
});
