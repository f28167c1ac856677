import { StrKey } from '@stellar/stellar-sdk/base';
import { expect, test } from 'vitest';
import { createChain } from './chain.ts';
import { parseConfig, SANDBOX_PASSPHRASE, TESTNET_PASSPHRASE } from './config.ts';

const id = StrKey.encodeContract(new Uint8Array(32));
const valid = {
  networkPassphrase: SANDBOX_PASSPHRASE,
  rpcUrl: '/rpc',
  contracts: { access: id, keys: id, markets: id, commitments: id, donations: id },
  demoAccounts: { user1: StrKey.encodeEd25519SecretSeed(new Uint8Array(32)) },
};
const parse = (changes: object) =>
  parseConfig({ ...valid, ...changes }, 'http://127.0.0.1:1/config.json');

test('relative URLs are resolved, and unknown fields ignored', () => {
  expect(parse({ later: 1 })).toMatchObject({ rpcUrl: 'http://127.0.0.1:1/rpc', tokens: {} });
});

test('demo accounts count on the sandbox only', () => {
  expect(parse({}).demoAccounts).toEqual(valid.demoAccounts);
  expect(parse({ networkPassphrase: TESTNET_PASSPHRASE })).not.toHaveProperty('demoAccounts');
});

test('each problem is named by its field', () => {
  expect(() =>
    parse({ rpcUrl: 'javascript:1', contracts: { ...valid.contracts, keys: 'nope' } }),
  ).toThrow('rpcUrl must be an http or https URL; contracts.keys must be a contract address');
  expect(() => parseConfig({})).toThrow('networkPassphrase is missing');
  expect(() => createChain(parse({ tokens: { XLM: `${id.slice(0, -1)}A` } }))).toThrow(
    'tokens.XLM has a checksum that does not match',
  );
});

test('WalletConnect needs a project, and a relay that cannot add to the security policy', () => {
  const walletConnect = { projectId: 'abc123', relayUrl: 'wss://relay.example' };
  expect(parse({ walletConnect })).toMatchObject({ walletConnect });
  expect(() => parse({ walletConnect: {} })).toThrow('walletConnect.projectId is missing');
  for (const relayUrl of ['https://relay.example', 'wss://a;script-src'])
    expect(() => parse({ walletConnect: { ...walletConnect, relayUrl } })).toThrow('ws or wss URL');
});
