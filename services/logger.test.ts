import { Keypair } from '@stellar/stellar-sdk/base';
import { expect, test } from 'vitest';
import { createLogger } from './logger.ts';

function capture(secrets = []) {
  const lines = [];
  const destination = { write: (line) => lines.push(line) };
  return { lines, logger: createLogger({ name: 'test', secrets, destination }) };
}

test('a secret key is hidden in a message, a nested field, a cause and a child binding', () => {
  const secret = Keypair.random().secret();
  const { lines, logger } = capture();
  const err = new Error('outer', { cause: new Error(`bad key ${secret.slice(0, -1)}`) });
  logger.child({ secret }).error({ err, deep: { list: [`X${secret}`] } }, `using ${secret}`);

  expect(lines[0]).not.toContain(secret.slice(0, 20));
  expect(JSON.parse(lines[0])).toMatchObject({ level: 'error', msg: 'using [hidden]' });
});

test('a listed secret is hidden however it was escaped', () => {
  const apiKey = 'k"ey/with+signs==';
  const { lines, logger } = capture([apiKey, undefined, '']);
  logger.info({ raw: apiKey, escaped: encodeURIComponent(apiKey) }, 'sent');
  expect(JSON.parse(lines[0])).toMatchObject({ raw: '[hidden]', escaped: '[hidden]', msg: 'sent' });
});

test('a URL keeps only its host', () => {
  const { lines, logger } = capture();
  logger.warn('No answer from https://user:pass@rpc.example:8000/v1/token?key=abc today');
  expect(JSON.parse(lines[0]).msg).toBe('No answer from https://rpc.example:8000/… today');
});

test('an address stays readable even when part of it looks like a secret key', () => {
  const lookalike = 'CASA'.padEnd(56, 'B');
  const { lines, logger } = capture();
  logger.info({ lookalike }, 'extended');
  expect(JSON.parse(lines[0]).lookalike).toBe(lookalike);
});
