import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { ConfigError, decodeConfig, parseConfig, SANDBOX_PASSPHRASE } from '#client/config.ts';
import { floods, runs, textNear } from './inputs.ts';

const id = 'C'.padEnd(56, 'A');
const good = {
  networkPassphrase: SANDBOX_PASSPHRASE,
  rpcUrl: 'https://rpc.example/key',
  fallbackRpcUrls: ['/rpc'],
  indexerUrl: 'https://index.example',
  postsUrl: '/posts',
  contracts: { access: id, keys: id, markets: id, commitments: id, donations: id },
  tokens: { USDC: id },
  ledgerCloseMs: 5000,
  deployLedger: 12,
  walletConnect: { projectId: 'abc', relayUrl: 'wss://relay.example' },
};

async function check(text) {
  let config;
  try {
    config = parseConfig(await decodeConfig(Buffer.from(text)), 'https://site.example/');
  } catch (error) {
    expect(error).toBeInstanceOf(ConfigError);
    expect(error.problems).not.toEqual([]);
    return;
  }
  // What it accepts can be written out and read back, as `deploy` and `site` do.
  expect(parseConfig(JSON.parse(JSON.stringify(config)))).toEqual(config);
  // A host goes into the content security policy and the server's rules.
  expect(new URL(config.rpcUrl).origin).toMatch(/^https?:\/\/[\w.:[\]-]+$/);
}

test('any file is a config, or is refused with its problems', async () => {
  await fc.assert(fc.asyncProperty(textNear([JSON.stringify(good, null, 1)]), check), runs(500));
  for (const flood of floods(60_000)) await check(flood);
});

test('any value in any field is taken or refused by name', async () => {
  const value = fc.oneof(
    fc.json(),
    fc.constantFrom('1e999', '0.5'),
    textNear([good.rpcUrl]).map((text) => JSON.stringify(text)),
  );
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...Object.keys(good)), value, (field, json) =>
      check(JSON.stringify({ ...good, [field]: 'HERE' }).replace('"HERE"', () => json)),
    ),
    runs(1000),
  );
});
