import { expect, test } from 'vitest';
import { quoteTrade } from '#client/keys/quote.ts';
import { identityCautions, impactCaution } from './cautions.ts';

const XLM = 10_000_000n;
const terms = { curve: 'Linear', base_price: XLM, slope: XLM / 10n, trade_fee_bps: 0 } as const;

function cautionFor(side: 'Buy' | 'Sell', quantity: number, supply: number) {
  const market = { terms, supply };
  const quote = quoteTrade(market, { side, quantity }, 0)!;
  return impactCaution(market, quote, { symbol: 'XLM', decimals: 7 });
}

test('a buy of hundreds of keys is warned of, and asked about twice', () => {
  expect(cautionFor('Buy', 337, 10)).toEqual({
    title: 'This raises the price of a key by 1,685%',
    text: 'You pay 18.8 XLM a key on average, and the next key costs 2 XLM.',
    asksTwice: true,
  });
});

test('an ordinary trade draws nothing, and a large sale is not held up', () => {
  expect(cautionFor('Buy', 3, 0)).toBeUndefined();
  expect(cautionFor('Buy', 9, 10)).toBeUndefined();
  expect(cautionFor('Buy', 10, 10)).toMatchObject({ asksTwice: false });
  expect(cautionFor('Sell', 90, 90)).toMatchObject({
    title: 'This lowers the price of a key by 90%',
    asksTwice: false,
  });
});

test('paying a handle that suggests the platform is warned of', () => {
  expect(identityCautions({ handle: 'adm1n' })).toMatchObject([
    { text: expect.stringContaining('Anyone could have taken the handle @adm1n') },
  ]);
  expect(identityCautions({ handle: 'ada' })).toEqual([]);
});
