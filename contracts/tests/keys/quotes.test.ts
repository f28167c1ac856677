import * as fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import type { Call } from '#client/calls/contract.ts';
import { ContractError } from '#client/errors/errors.ts';
import type { Curve, QuoteResponse } from '#client/generated/keys.ts';
import { MAX_SUPPLY } from '#client/keys/limits.ts';
import { affordableQuantity, quoteTrade } from '#client/keys/quote.ts';
import { type RunningWorld, startWorld } from '#testing/world.ts';
import { AMPLE, buy, newCreator, sell, setTerms, withXlmChange } from './support.ts';

let world: RunningWorld;
beforeAll(async () => {
  world = await startWorld();
});
afterAll(() => world.stop());

// prettier-ignore
const examples = [
  // side, curve, base, slope, supply, keys, fee, protocol share -> price, creator, protocol, total
  ['Buy', 'Flat', 1000n, 0n, 0, 1, 10000, 1000, 1000n, 900n, 100n, 2000n],
  ['Sell', 'Flat', 1000n, 0n, 1, 1, 10000, 1000, 1000n, 900n, 100n, 0n],
  ['Buy', 'Flat', 999n, 0n, 5, 1, 10000, 1000, 999n, 900n, 99n, 1998n],
  ['Buy', 'Linear', 10000000n, 1000000n, 0, 1, 500, 2000, 10000000n, 400000n, 100000n, 10500000n],
  ['Buy', 'Linear', 10000000n, 1000000n, 7, 5, 500, 2000, 95000000n, 3800000n, 950000n, 99750000n],
  ['Sell', 'Linear', 10000000n, 1000000n, 12, 5, 500, 2000, 95000000n, 3800000n, 950000n, 90250000n],
  ['Buy', 'Quadratic', 10000000n, 625n, 100, 3, 1000, 5000, 49128125n, 2456406n, 2456406n, 54040937n],
  ['Buy', 'Linear', 19n, 0n, 0, 1, 500, 2000, 19n, 0n, 0n, 19n],
  ['Buy', 'Quadratic', 10000000n, 1000000n, 0, 100000, 500, 2000,
    333328334350000000000n, 13333133374000000000n, 3333283343500000000n, 349994751067500000000n],
] as const;

test.for(examples)('%s on a %s curve from %d by %d, at supply %d: %d keys', async (example) => {
  const [side, curve, base_price, slope, supply, quantity, trade_fee_bps, protocolBps] = example;
  const [price, creator_fee, protocol_fee, total_amount] = example.slice(8) as bigint[];
  const expected = { price, creator_fee, protocol_fee, total_amount };
  const terms = { curve, base_price, slope, trade_fee_bps };
  expect(quoteTrade({ terms, supply }, { side, quantity }, protocolBps)).toMatchObject(expected);

  await setTerms(world, terms, protocolBps);
  const account = await newCreator(world, curve, supply);
  const creator = account.address;
  const { keys } = world.chain;
  const quote = await world.read(
    side === 'Buy'
      ? keys.get_buy_quote_for({ creator, quantity })
      : keys.get_sell_quote_for({ creator, holder: creator, quantity }),
  );
  expect(quote).toEqual(expected);

  // No XLM balance reaches the last example, so it stays a quote.
  if (quote.total_amount > AMPLE) return;
  const trade = side === 'Buy' ? buy : sell;
  const { sent, change } = await withXlmChange(world, account, () =>
    trade(world, account, account, quantity, quote.total_amount),
  );
  expect(sent.result).toEqual(expected);
  expect(change).toBe(side === 'Buy' ? -quote.total_amount : quote.total_amount);
});

/** Spread over magnitudes, where a uniform choice would almost always be huge. */
const upToBits = (bits: number) =>
  fc
    .integer({ min: 0, max: bits })
    .chain((size) => fc.bigInt({ min: 2n ** BigInt(size) / 2n, max: 2n ** BigInt(size) - 1n }));

const scenario = (bits: number) =>
  fc.record({
    terms: fc.record({
      curve: fc.constantFrom<Curve>('Flat', 'Linear', 'Quadratic'),
      base_price: upToBits(bits).map((price) => price || 1n),
      slope: upToBits(bits),
      trade_fee_bps: fc.integer({ min: 0, max: 10_000 }),
    }),
    protocolBps: fc.integer({ min: 0, max: 5000 }),
    budget: fc.bigInt({ min: 0n, max: AMPLE }),
    quantities: fc.array(upToBits(32).map(Number), { minLength: 8, maxLength: 8 }),
  });

async function quoteOrNothing(call: Call<QuoteResponse>, order: object) {
  try {
    return { ...order, ...(await world.read(call)) };
  } catch (error) {
    const unpriceable = ['Overflow', 'NotPositiveAmount'];
    if (error instanceof ContractError && unpriceable.includes(error.variant ?? ''))
      return undefined;
    throw error;
  }
}

test.for([
  { range: 'prices that accounts can pay', bits: 26 },
  { range: 'prices up to i128, where both refuse the same orders', bits: 127 },
])('the client’s quote is the contract’s, for $range', async ({ bits }) => {
  const { keys } = world.chain;
  const agree = fc.property(scenario(bits), async ({ terms, protocolBps, ...sizes }) => {
    await setTerms(world, terms, protocolBps);
    const supply = affordableQuantity({ terms, supply: 0 }, sizes.budget, 0);
    const creator = (await newCreator(world, terms.curve, supply)).address;
    for (const quantity of [1, MAX_SUPPLY, ...sizes.quantities]) {
      const purchase = { side: 'Buy', quantity } as const;
      const sale = { side: 'Sell', quantity: quantity % (supply + 1) } as const;
      const onChain = await Promise.all([
        quoteOrNothing(keys.get_buy_quote_for({ creator, quantity }), purchase),
        quoteOrNothing(keys.get_sell_quote_for({ creator, holder: creator, ...sale }), sale),
      ]);
      const local = [purchase, sale].map((each) =>
        quoteTrade({ terms, supply }, each, protocolBps),
      );
      expect(local).toEqual(onChain);
    }
  });
  await fc.assert(agree, { seed: 4, numRuns: 15, unbiased: true, endOnFailure: true });
});
