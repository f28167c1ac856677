// What arrives as XDR: contract values, events, and links to sign.
import { ScVal } from '@stellar/stellar-sdk/xdr';
import * as fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import * as codec from '#client/calls/codec.ts';
import { decodeEach } from '#client/calls/decode-each.ts';
import { exportEnvelope, linkFragment, parseEnvelope } from '#client/cosigning/links.ts';
import { readTransaction } from '#client/cosigning/reading.ts';
import { ClientError } from '#client/errors/errors.ts';
import { decodeEvent } from '#client/events/decode.ts';
import { createPoolIntent } from '#client/markets/intents.ts';
import { marketParams } from '#client/markets/params.ts';
import { startWorld } from '../world.ts';
import { bytesNear, floods, runs, textNear } from './inputs.ts';

const world = await startWorld();
afterAll(() => world.stop());
const { chain } = world;
const { user1 } = world.accounts;
const end_time = (await world.now()) + 86_400n;
const params = marketParams({ description: 'Rain?', end_time, token: world.tokens.XLM });
const prepared = await world.prepare(
  user1,
  createPoolIntent(chain, { creator: user1.address, params }),
);
const { envelope } = exportEnvelope(prepared);
const { ledger } = await world.submit(user1, prepared);

const base64Near = (text) =>
  bytesNear(Buffer.from(text, 'base64')).map((bytes) => Buffer.from(bytes).toString('base64'));

test('any contract value decodes to what can be encoded again, or is refused by its type', async () => {
  const shape = codec.struct({
    amount: codec.i128,
    flags: codec.vec(codec.option(codec.bool)),
    pair: codec.tuple(codec.u32, codec.u64),
    side: codec.names('Buy', 'Sell'),
    who: codec.variants({ Nobody: [], Named: [codec.address, codec.string] }),
  });
  const sample = shape.encode({
    amount: -5n,
    flags: [true, undefined],
    pair: [1, 2n],
    side: 'Sell',
    who: { tag: 'Named', values: [user1.address, 'é'] },
  });
  const outcomes = new Set();
  await fc.assert(
    fc.property(base64Near(sample.toXdr('base64')), (xdr) => {
      for (const value of decodeEach([xdr], (each) => ScVal.fromXdr(each, 'base64'))) {
        let decoded;
        try {
          decoded = shape.decode(value);
        } catch (error) {
          outcomes.add('refused');
          expect(error.message).toMatch(/^(Expected scv|Unknown variant)/);
          return;
        }
        outcomes.add('decoded');
        expect(shape.decode(shape.encode(decoded))).toEqual(decoded);
      }
    }),
    runs(1000),
  );
  expect(outcomes.size).toBe(2);
});

test('any event is read, or comes back without a name', async () => {
  const { events } = await chain.rpc.getEvents({ startLedger: ledger, filters: [] });
  const event = events.find(({ contractId }) => contractId === chain.markets.address);
  const names = new Set();
  await fc.assert(
    fc.property(base64Near(event.value), (value) => {
      names.add(decodeEvent(chain, { ...event, value }).name);
    }),
    runs(500),
  );
  expect(names).toEqual(new Set(['PoolCreatedEvent', undefined]));
});

test('any link to sign is read as a call to this deployment, or refused in a sentence', async () => {
  const outcomes = new Set();
  const check = (text) => {
    let reading;
    try {
      reading = readTransaction(chain, parseEnvelope(text).tx);
    } catch (error) {
      outcomes.add('refused');
      if (!(error instanceof ClientError)) throw error;
      expect(error.message).toMatch(/\.$/);
      return;
    }
    outcomes.add('read');
    expect(reading.intent.call.target.address).toBe(chain.markets.address);
    expect(reading.bid).toBeGreaterThanOrEqual(0n);
  };
  const link = `https://site.example/sign${linkFragment(envelope)}`;
  await fc.assert(fc.property(fc.oneof(textNear([link]), base64Near(envelope)), check), runs(1000));
  for (const flood of floods(20_000)) check(flood);
  expect(outcomes.size).toBe(2);
});
