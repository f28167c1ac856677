import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { SANDBOX_PASSPHRASE, TESTNET_PASSPHRASE } from '#client/config.ts';
import { API_KEY, startExchangeStandIns } from '#testing/exchange-stand-ins.ts';
import { chooseSources } from './choose.ts';
import { findConsensus, panelOf } from './consensus.ts';
import { apiNinjas } from './exchanges.ts';
import { simulatedPrice, simulatedSource } from './simulated.ts';
import { parsePrice } from './source.ts';

const exchanges = await startExchangeStandIns('100');
const { signal } = new AbortController();
const btc = { asset: 'BTC', base: 'USDT', decimals: 8 };
const outage = () => new Response('down', { status: 503 });

beforeEach(() => {
  exchanges.answerAll('100');
  exchanges.requests.length = 0;
});
afterAll(() => exchanges.close());

describe('reading a price', () => {
  test.each([
    ['0.29', 8, 29_000_000n],
    ['150000', 8, 15_000_000_000_000n],
    ['90071992547409.93', 8, 9_007_199_254_740_993_000_000n],
    ['0.123456789999', 8, 12_345_678n],
    ['7.9', 0, 7n],
  ])('%s at %i decimals is exact', (text, decimals, price) => {
    expect(parsePrice(text, decimals)).toBe(price);
  });

  test.each(['', '0', '0.000000001', '-1', '1e5', 'NaN', '1,000', '0x10', '9'.repeat(19)])(
    '"%s" is refused',
    (text) => expect(() => parsePrice(text, 8)).toThrow(/^sent a price/),
  );
});

describe.each([
  ['coinbase', '/v2/prices/BTC-USD/spot'],
  ['kraken', '/0/public/Ticker?pair=XBTUSD'],
  ['bitstamp', '/api/v2/ticker/btcusd/'],
  ['apiNinjas', '/v1/cryptoprice?symbol=BTCUSDT'],
])('%s', (name, path) => {
  const quote = () => exchanges.sources[name].quote(btc, signal);

  test('asks for the pair by its own name and reads the reply', async () => {
    exchanges.answers[name] = '149999.99';
    expect(await quote()).toBe(14_999_999_000_000n);
    expect(exchanges.requests).toEqual([path]);
  });

  test.each([
    ['an outage', outage, 'answered HTTP 503'],
    ['a web page', () => new Response('<html>'), 'without the price'],
    [
      'an error',
      () => Response.json({ error: ['EQuery:Unknown asset pair'] }),
      'without the price',
    ],
    ['a huge reply', () => new Response(' '.repeat(70_000)), 'more than 65536 bytes'],
    ['a redirect', () => Response.redirect(`${exchanges.url}/elsewhere`), 'answered HTTP 302'],
  ])('names %s', async (_what, answer, message) => {
    exchanges.answers[name] = answer;
    await expect(quote()).rejects.toThrow(message);
  });
});

test('a price for another pair, or as a float, is refused', async () => {
  exchanges.answers.coinbase = () =>
    Response.json({ data: { amount: '1', base: 'ETH', currency: 'USD' } });
  exchanges.answers.apiNinjas = () => Response.json({ symbol: 'BTCUSDT', price: 100.1 });
  await expect(exchanges.sources.coinbase.quote(btc, signal)).rejects.toThrow('without the price');
  await expect(exchanges.sources.apiNinjas.quote(btc, signal)).rejects.toThrow('without the price');
});

test('a key that is no valid header is not repeated in the failure', async () => {
  const quote = apiNinjas(exchanges.url, `${API_KEY}\n${API_KEY}`).quote(btc, signal);
  await expect(quote).rejects.toEqual(new Error('could not be reached'));
});

describe('the consensus', () => {
  function consensusOf(coinbase, kraken, apiNinjas, minSources) {
    Object.assign(exchanges.answers, { coinbase, kraken, apiNinjas });
    const sources = ['coinbase', 'kraken', 'apiNinjas'].map((name) => exchanges.sources[name]);
    return findConsensus(panelOf(sources, minSources), { ...btc, decimals: 2 }, signal);
  }

  test('is the middle of three', async () => {
    expect(await consensusOf('100.5', '99.9', '100')).toEqual({ price: 10_000n, warnings: [] });
  });

  test('is halfway between two, and names the source that failed', async () => {
    expect(await consensusOf('99', outage, '101')).toEqual({
      price: 10_000n,
      warnings: ['Kraken answered HTTP 503.'],
    });
  });

  test('outvotes one wild source of three', async () => {
    expect(await consensusOf('100', '100.2', '5000')).toEqual({
      price: 10_020n,
      warnings: ['API Ninjas says 5000, far from the others.'],
    });
  });

  test('is refused without a majority', async () => {
    await expect(consensusOf('98.99', '101.01', outage)).rejects.toThrow(
      'The sources disagree: Coinbase says 98.99, Kraken says 101.01.',
    );
    await expect(consensusOf('90', '100', '110')).rejects.toThrow('The sources disagree');
  });

  test('is never one source on its own, unless the operator allows that', async () => {
    await expect(consensusOf(outage, '0.01', outage)).rejects.toThrow(
      '2 sources must agree, and only Kraken says 0.01. Coinbase answered HTTP 503.',
    );
    expect(await consensusOf(outage, '0.01', outage, 1)).toMatchObject({ price: 1n });
  });

  test('does not count an outvoted source towards the minimum', async () => {
    await expect(consensusOf('100', '100', '5000', 3)).rejects.toThrow('3 sources must agree');
    expect(() => consensusOf('100', '100', '100', 4)).toThrow('the keeper has 3');
  });

  test('is refused when nobody answers', async () => {
    await expect(consensusOf(outage, outage, outage)).rejects.toThrow('No source answered.');
  });
});

test("the simulated source follows the ledger's clock", async () => {
  let now = 1_800_000_000n;
  const source = simulatedSource(async () => now);
  const before = await source.quote(btc, signal);
  now += 600n;
  const after = await source.quote(btc, signal);

  expect(after).not.toBe(before);
  expect(after).toBe(parsePrice(simulatedPrice('BTC', now), 8));
});

test('the sandbox gets no public source, and a public network no simulated one', () => {
  const names = (...choice) => chooseSources(...choice).map(({ name }) => name);
  expect(chooseSources(SANDBOX_PASSPHRASE, {}, API_KEY)).toBe('simulated');
  expect(names(SANDBOX_PASSPHRASE, { krakenUrl: exchanges.url }, API_KEY)).toEqual(['Kraken']);
  expect(names(TESTNET_PASSPHRASE, {}, undefined)).toEqual(['Coinbase', 'Kraken', 'Bitstamp']);
  expect(names(TESTNET_PASSPHRASE, {}, API_KEY)).toEqual([
    'Coinbase',
    'Kraken',
    'Bitstamp',
    'API Ninjas',
  ]);
});
