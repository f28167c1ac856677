import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { defaultSlippageBps, MAX_SLIPPAGE_BPS, STEPS_COVERED } from './price-limit.ts';
import { affordableQuantity, limitWithSlippage, quoteTrade } from './quote.ts';

const XLM = 10_000_000n;
const terms = { curve: 'Linear', base_price: XLM, slope: XLM / 10n, trade_fee_bps: 500 } as const;

test('where a step is 1.7%, the default is 6%; where there is none, 1%', () => {
  const order = { side: 'Buy', quantity: 1 } as const;
  expect(defaultSlippageBps({ terms, supply: 49 }, order)).toBe(600);
  expect(defaultSlippageBps({ terms: { ...terms, curve: 'Flat' }, supply: 49 }, order)).toBe(100);
});

test('a sale of every key leaves nobody who could sell first', () => {
  expect(defaultSlippageBps({ terms, supply: 4 }, { side: 'Sell', quantity: 4 })).toBe(100);
});

test('a trade at the default goes through when a few keys are traded first', async () => {
  const trades = fc.record({
    curve: fc.constantFrom('Flat', 'Linear', 'Quadratic'),
    side: fc.constantFrom('Buy', 'Sell'),
    quantity: fc.integer({ min: 1, max: 300 }),
    others: fc.integer({ min: STEPS_COVERED, max: 2000 }),
    first: fc.integer({ min: 0, max: STEPS_COVERED }),
  });
  const property = fc.property(trades, ({ curve, side, quantity, others, first }) => {
    const market = { terms: { ...terms, curve }, supply: others + quantity };
    const order = { side, quantity };
    const bps = defaultSlippageBps(market, order);
    fc.pre(bps < MAX_SLIPPAGE_BPS);
    const limit = limitWithSlippage(quoteTrade(market, order, 0)!, bps);
    const supply = market.supply + (side === 'Buy' ? first : -first);
    const total = quoteTrade({ ...market, supply }, order, 0)!.total_amount;
    return side === 'Buy' ? total <= limit : total >= limit;
  });
  await fc.assert(property, { seed: 19, numRuns: 300 });
});

test('Max leaves room for the default of the quantity that it picks', () => {
  const market = { terms, supply: 7 };
  const upFront = (quantity: number) => {
    const quote = quoteTrade(market, { side: 'Buy', quantity }, 0)!;
    return limitWithSlippage(quote, defaultSlippageBps(market, quote));
  };
  const most = affordableQuantity(market, 500n * XLM, (order) => defaultSlippageBps(market, order));
  expect(upFront(most)).toBeLessThanOrEqual(500n * XLM);
  expect(upFront(most + 1)).toBeGreaterThan(500n * XLM);
});
