// Every price source on one loopback port, each answering in its own shape.
import { Hono } from 'hono';
import { apiNinjas, bitstamp, coinbase, kraken } from '#services/keeper/sources/exchanges.ts';
import type { PriceSource } from '#services/keeper/sources/source.ts';
import { type Listening, listen } from '#services/listen.ts';

type Exchange = 'coinbase' | 'kraken' | 'bitstamp' | 'apiNinjas';
/** A price as decimal text, or a whole reply of the test's own making. */
type Answer = string | ((request: Request) => Response | Promise<Response>);

export const API_KEY = 'stand-in/key+5f3a==';

export interface ExchangeStandIns extends Listening {
  answers: Record<Exchange, Answer>;
  answerAll(answer: Answer): void;
  /** Path and query of every request so far. */
  requests: string[];
  sources: Record<Exchange, PriceSource>;
}

export async function startExchangeStandIns(price: string): Promise<ExchangeStandIns> {
  const answers: Record<Exchange, Answer> = {
    coinbase: price,
    kraken: price,
    bitstamp: price,
    apiNinjas: price,
  };
  const requests: string[] = [];

  function reply(
    exchange: Exchange,
    request: Request,
    shape: (price: string) => unknown,
  ): Response | Promise<Response> {
    const { pathname, search } = new URL(request.url);
    requests.push(pathname + search);
    const answer = answers[exchange];
    return typeof answer === 'string' ? Response.json(shape(answer)) : answer(request);
  }

  const app = new Hono()
    .get('/v2/prices/:pair/spot', ({ req }) => {
      const [base, currency] = req.param('pair').split('-');
      return reply('coinbase', req.raw, (amount) => ({ data: { amount, base, currency } }));
    })
    .get('/0/public/Ticker', ({ req }) => {
      const pair = req.query('pair')?.replace(/^(...)/, 'X$1Z') ?? '';
      return reply('kraken', req.raw, (last) => ({
        error: [],
        result: {
          [pair]: { a: ['9.9', '1', '1.000'], b: ['1.1', '1', '1.000'], c: [last, '2.5'] },
        },
      }));
    })
    .get('/api/v2/ticker/:pair/', ({ req }) =>
      reply('bitstamp', req.raw, (last) => ({
        timestamp: '1800000000',
        last,
        bid: '1.1',
        ask: '9.9',
      })),
    )
    .get('/v1/cryptoprice', ({ req }) => {
      if (req.header('X-Api-Key') !== API_KEY) {
        return Response.json({ error: 'Invalid API Key.' }, { status: 400 });
      }
      const symbol = req.query('symbol');
      return reply('apiNinjas', req.raw, (price) => ({ symbol, price, timestamp: 1_800_000_000 }));
    });

  const server = await listen(app.fetch);
  return {
    ...server,
    answers,
    requests,
    answerAll(answer) {
      Object.assign(answers, {
        coinbase: answer,
        kraken: answer,
        bitstamp: answer,
        apiNinjas: answer,
      });
    },
    sources: {
      coinbase: coinbase(server.url),
      kraken: kraken(server.url),
      bitstamp: bitstamp(server.url),
      apiNinjas: apiNinjas(server.url, API_KEY),
    },
  };
}
