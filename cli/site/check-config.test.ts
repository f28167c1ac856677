import { StrKey } from '@stellar/stellar-sdk/base';
import { expect, test } from 'vitest';
import { TESTNET_PASSPHRASE } from '#client/config.ts';
import { randomSecret } from '#client/deploy/secrets.ts';
import { checkConfig } from './check-config.ts';

const id = StrKey.encodeContract(new Uint8Array(32));
const contracts = { access: id, keys: id, markets: id, commitments: id, donations: id };
const check = (changes) =>
  checkConfig({ networkPassphrase: TESTNET_PASSPHRASE, rpcUrl: '/rpc', contracts, ...changes });

test.each([
  ['indexerURL is not a field, but indexerUrl is', { indexerURL: '/indexer' }],
  ['but indexerUrl is', { indexer_url: '/indexer' }],
  ['but fallbackRpcUrls is', { fallbackRpcUrl: '/other' }],
  ['but oracles is', { oralces: {} }],
  ['walletConnect.relayURL is not', { walletConnect: { projectId: 'a', relayURL: 'wss://a' } }],
  ['tokens.XLM has a checksum', { tokens: { XLM: `${id.slice(0, -1)}A` } }],
  ['must be saved as UTF-8', { note: Buffer.from('café', 'latin1').toString() }],
  ['must be exactly', { networkPassphrase: 'Test SDF Network; September 2015' }],
])('it refuses with "%s"', (message, changes) => {
  expect(() => check(changes)).toThrow(message);
});

test.each([
  ['note is not a field of this release', { note: 'ours' }],
  ['cannot reach rpc.example by http', { rpcUrl: 'http://rpc.example' }],
  ['makes its secret keys public', { demoAccounts: { admin: randomSecret() } }],
])('it warns with "%s"', (message, changes) => {
  expect(check(changes)).toEqual([expect.stringContaining(message)]);
});

test('it says nothing of a sound config', () => {
  expect(check({ indexerUrl: 'http://127.0.0.1:8002', tokens: { XLM: id } })).toEqual([]);
});
