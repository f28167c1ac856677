import { Keypair } from '@stellar/stellar-sdk/base';
import { expect, test } from 'vitest';
import { parseText } from './text.ts';

const question = { name: 'question', maxBytes: 256 };

test('the limit counts bytes, not characters', () => {
  expect(parseText('雨'.repeat(100), question).error).toBe(
    'The question takes 300 bytes, and the limit is 256.',
  );
  expect(parseText('🦉'.repeat(64), question).ok).toBe(true);
  expect(parseText(`${'🦉'.repeat(64)}?`, question).ok).toBe(false);
});

test.each(['<img src=x>', 'هل ستمطر غدًا؟', '👩‍🚀 by June?'])('%s is kept as typed', (typed) => {
  expect(parseText(` ${typed}\n`, question)).toEqual({ ok: true, value: typed });
});

test('blank text is refused unless it is optional', () => {
  expect(parseText(' ', question).error).toBe('Enter the question.');
  expect(parseText(' ', { ...question, optional: true })).toEqual({ ok: true, value: '' });
});

test('a secret key is never published, though an address may be', () => {
  const keys = Keypair.random();
  const { error } = parseText(`Is ${keys.secret()} mine?`, question);
  expect(error).toBe(
    'The question seems to hold a secret key. Remove it: all of this will be public.',
  );
  expect(parseText(`Is ${keys.publicKey()} mine?`, question).ok).toBe(true);
});
