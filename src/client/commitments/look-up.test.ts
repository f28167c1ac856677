import { Keypair } from '@stellar/stellar-sdk/base';
import { expect, test } from 'vitest';
import { parseLookUp } from './look-up.ts';

const id = 'c0ffee00'.repeat(8);
const keypair = Keypair.fromRawEd25519Seed(Buffer.alloc(32, 7));
const owner = keypair.publicKey();

test.each([
  [id, { id }],
  [` ${id.toUpperCase()}\n`, { id }],
  [`https://example.com/commitments/${id}`, { id }],
  [owner.toLowerCase(), { owner }],
])('finds what %j names', (text, value) => {
  expect(parseLookUp(text)).toEqual({ ok: true, value });
});

test.each([
  ['nothing', ' ', 'Enter a commitment’s id'],
  ['a shortened id', id.slice(0, 8), 'An id has 64 characters, and this has 8.'],
  ['a shortened address', owner.slice(0, 20), 'An address has 56 characters, and this has 20.'],
  ['a secret key', keypair.secret(), 'That was a secret key'],
  ['a word', 'savings', 'neither a commitment’s id nor an address'],
  ['a flood', 'a'.repeat(1_000_000), 'too long'],
])('says why it refuses %s', (_, text, reason) => {
  expect(parseLookUp(text).error).toContain(reason);
});
