import { readFileSync } from 'node:fs';
import { Keypair, nativeToScVal } from '@stellar/stellar-sdk/base';
import { Spec } from '@stellar/stellar-sdk/contract';
import { ScVal } from '@stellar/stellar-sdk/xdr';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { marketsSpec, type MarketParams } from '../generated/markets.ts';
import * as codec from './codec.ts';

test('an i128 encodes as the SDK does, and comes back the same', async () => {
  await fc.assert(
    fc.property(fc.bigInt({ min: -(2n ** 127n), max: 2n ** 127n - 1n }), (value) => {
      const encoded = codec.i128.encode(value);
      expect(encoded.equals(nativeToScVal(value, { type: 'i128' }))).toBe(true);
      expect(codec.i128.decode(encoded)).toBe(value);
    }),
    { seed: 1 },
  );
});

test('a number that does not fit is refused, never wrapped', () => {
  expect(() => codec.i128.encode(2n ** 127n)).toThrow('does not fit');
  expect(() => codec.u64.encode(-1n)).toThrow('does not fit');
  expect(() => codec.u32.encode(1.5)).toThrow('does not fit');
});

test('nested structs and enums encode as the SDK does from the Wasm’s own spec', () => {
  const address = Keypair.random().publicKey();
  const params: MarketParams = {
    end_time: 2n ** 40n,
    token: address,
    description: '明日は晴れ?',
    metadata_url: '',
    outcomes: ['No', 'Yes'],
    category: 'weather',
    tags: [],
    min_stake: 5n,
    dispute_window: 0n,
    holders_only: true,
    resolver: {
      tag: 'Price',
      values: [
        {
          feed: address,
          asset: { tag: 'Other', values: ['BTC'] },
          threshold: 10n ** 30n,
          observe_at: 7n,
        },
      ],
    },
  };
  const args = { creator: address, params };
  const sdk = Spec.fromWasm(
    readFileSync(new URL('../../../contracts/wasm/markets.wasm', import.meta.url)),
  );
  const asXdr = (values: ScVal[]) => values.map((value) => value.toXdr('base64'));
  expect(asXdr(marketsSpec.functions.create_market.encodeArgs(args))).toEqual(
    asXdr(sdk.funcArgsToScVals('create_market', args)),
  );
});

test('a struct may gain fields, but a missing amount is an error and not a zero', () => {
  const wider = codec
    .struct({ amount: codec.i128, added: codec.bool })
    .encode({ amount: 1n, added: true });
  expect(codec.struct({ amount: codec.i128 }).decode(wider)).toEqual({ amount: 1n });
  expect(() => codec.struct({ total: codec.i128 }).decode(wider)).toThrow('Expected scvI128');
});

test('a string that is not UTF-8 still decodes', () => {
  expect(codec.string.decode(ScVal.scvString(new Uint8Array([0x61, 0xff])))).toBe('a\uFFFD');
});
