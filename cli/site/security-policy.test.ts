import { expect, test } from 'vitest';
import { contentSecurityPolicy } from './security-policy.ts';

const policy = (walletConnect?: object) => contentSecurityPolicy({ rpcUrl: '/rpc', walletConnect });

test('WalletConnect’s hosts are allowed only as far as the config uses them', () => {
  expect(policy()).not.toMatch(/wss?:|frame-src/);
  expect(policy({ projectId: 'a' })).toContain(
    "connect-src 'self' wss://relay.walletconnect.org; frame-src https://verify.walletconnect.org;",
  );
  const own = policy({ projectId: 'a', relayUrl: 'wss://relay.example:8443/path' });
  expect(own).toContain("connect-src 'self' wss://relay.example:8443;");
  expect(own).not.toContain('walletconnect');
});
