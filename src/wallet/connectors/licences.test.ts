import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

test('WalletConnect stays at its last release under an open licence', () => {
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
  const ours = Object.entries(packages).filter(([name]) =>
    /@(walletconnect|reown)\/[^/]+$/.test(name),
  );
  expect(packages['node_modules/@walletconnect/sign-client'].version).toBe('2.21.8');
  expect(new Set(ours.map(([, { license }]) => license))).toEqual(new Set(['Apache-2.0', 'MIT']));
});
