import { Keypair, StrKey } from '@stellar/stellar-sdk/base';
import { expect, test } from 'vitest';
import { containsSecretKey, parseAddress, SECRET_KEY_WARNING } from './address.ts';

const keys = Keypair.fromRawEd25519Seed(new Uint8Array(32).fill(7));
const account = keys.publicKey();
const contract = StrKey.encodeContract(new Uint8Array(32).fill(9));

test.each([account, contract])('%s is accepted as it gets pasted', (address) => {
  const wrapped = `${address.slice(0, 30)}\n${address.slice(30)}`;
  for (const typed of [
    address,
    ` ${address}\r\n`,
    address.toLowerCase(),
    `\u202a${address}\u202c`,
    wrapped,
    `https://explorer.example/explorer/public/account/${address}?filter=payments#top`,
    `explorer.example/contracts/${address}/storage`,
    `web+stellar:pay?amount=5&destination=${address}&msg=${'thanks%20'.repeat(30)}`,
  ]) {
    expect(parseAddress(typed)).toEqual({ ok: true, value: address });
  }
});

test('any one wrong character fails the checksum', () => {
  for (let index = 1; index < account.length; index++) {
    const typo =
      account.slice(0, index) + (account[index] === 'Q' ? 'R' : 'Q') + account.slice(index + 1);
    expect(parseAddress(typo).error).toMatch(/checksum does not match/);
  }
});

test('a secret key is refused without being repeated', () => {
  const secret = keys.secret();
  for (const typed of [
    secret,
    secret.toLowerCase(),
    `key: ${secret} `,
    secret.slice(0, 50),
    account + secret,
  ]) {
    expect(parseAddress(typed)).toEqual({ ok: false, error: SECRET_KEY_WARNING });
  }
});

test('an address or a sentence is not taken for a secret key', () => {
  expect(containsSecretKey(`GASA${'A'.repeat(52)}`)).toBe(false);
  expect(
    containsSecretKey(
      'Say whether the river will be frozen over before the last day of the coming winter',
    ),
  ).toBe(false);
});

test.each([
  ['', {}, /Enter an address/],
  [account.slice(0, -1), {}, /this has 55/],
  [`0x${'ab'.repeat(20)}`, {}, /starts with G or C/],
  [StrKey.encodeMed25519PublicKey(new Uint8Array(40)), {}, /muxed/],
  ['bob*example.com', {}, /Federation addresses .* are not supported/],
  ['web+stellar:pay?destination=bob%2Aexample.com', {}, /Federation addresses/],
  [`web+stellar:pay?destination=${account}&memo=1234&memo_type=MEMO_ID`, {}, /asks for a memo/],
  [`web+stellar:pay?destination=${account}&destination=${contract}`, {}, /one address/],
  [`web+stellar:tx?xdr=AAAA&pubkey=${account}`, {}, /one address/],
  [`https://explorer.example/asset/USDC-${account}`, {}, /not the page of an account/],
  [`https://explorer.example/account/${account.slice(0, -1)}`, {}, /this has 55/],
  [contract, { only: 'account' }, /This is a contract/],
  [account, { only: 'contract' }, /This is an account/],
])('%s is refused by name', (typed, rules, cause) => {
  expect(parseAddress(typed, rules).error).toMatch(cause);
});
