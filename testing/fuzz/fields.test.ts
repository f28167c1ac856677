import { Keypair, StrKey } from '@stellar/stellar-sdk/base';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseAddress } from '#client/input/address.ts';
import { parseAmount } from '#client/input/amount.ts';
import { parseHandle } from '#client/input/handle.ts';
import { parsePercent } from '#client/input/percent.ts';
import { parseText } from '#client/input/text.ts';
import { parseWholeNumber } from '#client/input/whole-number.ts';
import { safeHref } from '#ui/text/safe-href.ts';
import { floods, runs, textNear } from './inputs.ts';

const keys = Keypair.fromRawEd25519Seed(new Uint8Array(32).fill(7));
const account = keys.publicKey();
const contract = StrKey.encodeContract(new Uint8Array(32).fill(9));

const fields = {
  amount: {
    parse: (text) => parseAmount(text, { symbol: 'XLM', decimals: 7 }, { locale: 'de' }),
    samples: ['12', '1.234,5', '1,500', '0.0000001', '١٢٫٥ XLM', '1 000 000'],
    isSound: (value) => value > 0n && value < 2n ** 127n,
  },
  percentage: {
    parse: (text) => parsePercent(text),
    samples: ['2.5%', '100', '0,01 %'],
    isSound: (value) => Number.isInteger(value) && value >= 0 && value <= 10_000,
  },
  'whole number': {
    parse: (text) => parseWholeNumber(text, { unit: 'days' }),
    samples: ['30 days', '4,294,967,295', '1'],
    isSound: (value) => Number.isInteger(value) && value >= 1 && value < 2 ** 32,
  },
  address: {
    parse: (text) => parseAddress(text),
    samples: [
      account,
      contract,
      keys.secret(),
      `https://explorer.example/public/account/${account}?tab=1`,
      `web+stellar:pay?destination=${account}&amount=5`,
      'bob*example.com',
    ],
    // Damage may spoil an address, but must never make another.
    isSound: (value) => value === account || value === contract,
  },
  handle: {
    parse: parseHandle,
    samples: ['@Night_Shift', 'abc', 'a'.repeat(32)],
    isSound: (value) => /^[a-z0-9_]{3,32}$/.test(value),
  },
  text: {
    parse: (text) => parseText(text, { name: 'question', maxBytes: 64 }),
    samples: ['Will it rain?', 'هل ستمطر؟', 'é'.repeat(32), keys.secret()],
    isSound: (value) =>
      value.isWellFormed() && Buffer.byteLength(value) <= 64 && !value.includes(keys.secret()),
  },
};

test.each(Object.entries(fields))(
  'any %s gets a sound value, or a sentence that holds no secret',
  async (_, { parse, samples, isSound }) => {
    const outcomes = new Set();
    const check = (text) => {
      const parsed = parse(text);
      outcomes.add(parsed.ok);
      if (parsed.ok) {
        expect(parsed.value).toSatisfy(isSound);
        return;
      }
      expect(parsed.error).toMatch(/^\p{Lu}.{8,300}[.?]$/su);
      expect(parsed.error).not.toContain(keys.secret().slice(10, 30));
    };
    await fc.assert(fc.property(textNear(samples), check), runs(1000));
    for (const flood of floods(50_000)) check(flood);
    expect(outcomes.size).toBe(2);
  },
);

test('any text is a plain https or ipfs link, or no link', async () => {
  const samples = ['https://example.com/a?b#c', 'ipfs://bafy/1', 'javascript:alert(1)//https://a'];
  await fc.assert(
    fc.property(textNear(samples), (text) => {
      expect(safeHref(text) ?? 'https:').toMatch(/^(https|ipfs):[ -~]*$/);
    }),
    runs(1000),
  );
});
