import { Keypair } from '@stellar/stellar-sdk/base';
import { expect, test } from 'vitest';
import { parseLookUp } from './look-up.ts';

const id = 'c0ffee00'.repeat(8);
const keypair = Keypair.fromRawEd25519Seed(Buffer.alloc(32, 7));
const owner = keypair.publicKey();

test.each<[string, object]>([
  [id, { id }],
  [` ${id.toUpperCase()}\n`, { id }],
  [`https://example.com/commitments/${id}`, { id }],
  ...[
    'c0ffee00',
    'Id c0ffee00',
    'c0ffee00…',
    '#c0ffee00',
    'commitment C0FFEE00',
    'example.com/commitments/c0ffee00/?a=b',
  ].map((text): [string, object] => [text, { id: 'c0ffee00' }]),
  ['Receipt #3', { receipt: 3 }],
  ['@Night_Shift', { handle: 'night_shift' }],
  [owner.toLowerCase(), { owner }],
  [`https://explorer.example/account/${owner}`, { owner }],
])('finds what %j names', (text, value) => {
  expect(parseLookUp(text)).toEqual({ ok: true, value });
});

test.each([
  ['nothing', ' ', 'Enter a commitment’s id'],
  ['too little of an id', id.slice(0, 7), 'An id has 8 to 64 characters, and this has 7.'],
  ['a federation address', 'bob*example.com', 'not supported'],
  ['a shortened address', owner.slice(0, 20), 'An address has 56 characters, and this has 20.'],
  ['a secret key', keypair.secret(), 'That was a secret key'],
  ['a word', 'savings', 'neither a commitment’s id nor an address'],
  ['a flood', 'a'.repeat(1_000_000), 'too long'],
])('says why it refuses %s', (_, text, reason) => {
  expect(parseLookUp(text).error).toContain(reason);
});
