import { StrKey } from '@stellar/stellar-sdk/base';
import { expect, test } from 'vitest';
import { listen } from '#services/listen.ts';
import { createChain } from './chain.ts';
import {
  decodeConfig,
  loadConfig,
  parseConfig,
  SANDBOX_PASSPHRASE,
  TESTNET_PASSPHRASE,
} from './config.ts';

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

test.each([
  ['UTF-8 with a mark', (text) => Buffer.from(`\uFEFF${text}`)],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['big-endian UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ['UTF-16 with no mark', (text) => Buffer.from(text, 'utf16le')],
])('a file in %s is read', async (_, save) => {
  const bytes = save(JSON.stringify(valid, null, 2).replaceAll('\n', '\r\n'));
  expect(await decodeConfig(bytes)).toEqual(valid);
  const { url, close } = await listen(() => new Response(bytes));
  expect((await loadConfig(url).finally(close)).contracts).toEqual(valid.contracts);
});

test.each([
  ['{\n"a": [1, {}],\n}', 'line 2 has a comma too many'],
  ['{\n"a": 1\n"b": 2\n}', 'line 2 lacks a comma or a closing bracket'],
  ['{\r\n"a": 1,\r\n// why\r\n"b": 2}', 'line 3 has a comment'],
  ['{\n"a": “b”}', 'line 2 has quotes other than straight double ones'],
  ['{\n\u00a0"a": 1}', 'line 2 has an invisible character that is not a plain space'],
  ['{\na: 1}', 'line 2 needs a name in double quotes'],
  ['{"a" 1}', 'line 1 lacks a colon'],
  ['{"a": SECRET}', 'line 1 needs a value, with any text in double quotes'],
  ['{"a": "C:\\site"}', 'line 1 has text with no closing quote, or with a stray backslash'],
  ['{"a": {\n"b": 1}', 'line 2 ends too early'],
  ['{}\n{}', 'line 2 has more after the end'],
  ['<!doctype html>', 'line 1 is HTML'],
  ['\n', 'it is empty'],
])('%j is refused because %s', async (text, cause) => {
  await expect(decodeConfig(Buffer.from(text))).rejects.toMatchObject({
    problems: [`it is not valid JSON: ${cause}`],
  });
});
