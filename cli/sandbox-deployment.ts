import { createChain, type Chain } from '#client/chain.ts';
import { SANDBOX_PASSPHRASE, type Config } from '#client/config.ts';
import { deploy, planDeployment } from '#client/deploy/deploy.ts';
import { randomSecret } from '#client/deploy/secrets.ts';
import { defaultSettings } from '#client/deploy/settings.ts';
import { fundWithFriendbot } from '#client/sandbox/controls.ts';
import { tokenAt } from '#client/tokens/tokens.ts';
import { execute } from '#client/transactions/execute.ts';
import { addTrustlineIntent } from '#client/transactions/intent.ts';
import { keypairSigner, type Signer } from '#client/transactions/signer.ts';
import type { Snapshot } from '#sandbox/network.ts';
import { readWasm } from './package-files.ts';

const accountNames = [
  'admin',
  'operator',
  'allocator',
  'relayer',
  'treasury',
  'user1',
  'user2',
  'user3',
] as const;
export type DemoAccountName = (typeof accountNames)[number];
export type DemoAccounts = Record<DemoAccountName, Signer>;

export interface SandboxConfig extends Config {
  friendbotUrl: string;
  oracles: Record<'BTC_USDT' | 'XLM_USDT', string>;
  tokens: Record<'XLM' | 'USDC' | 'BTC', string>;
  vaults: Record<'XLM', string>;
  demoAccounts: Record<DemoAccountName, string>;
}

/** A sandbox as it was after a deployment, and that deployment's `config.json`. */
export interface SavedDeployment {
  snapshot: Snapshot;
  config: SandboxConfig;
}

/** 10,000 USDC and 1 BTC for each user, beside friendbot's 10,000 XLM. */
const startingBalances = { USDC: 10_000n * 10n ** 7n, BTC: 10n ** 8n };

function forEachAccount<T>(make: (name: DemoAccountName) => T): Record<DemoAccountName, T> {
  return Object.fromEntries(accountNames.map((name) => [name, make(name)])) as Record<
    DemoAccountName,
    T
  >;
}

export function demoSigners({ demoAccounts }: Pick<SandboxConfig, 'demoAccounts'>): DemoAccounts {
  return forEachAccount((name) => keypairSigner(demoAccounts[name]));
}

async function handOutTokens(
  chain: Chain,
  { tokens }: SandboxConfig,
  accounts: DemoAccounts,
): Promise<void> {
  const { admin, treasury, user1, user2, user3 } = accounts;
  const usdc = { address: tokens.USDC, symbol: 'USDC' };
  await Promise.all(
    [treasury, user1, user2, user3].map((holder) =>
      execute(chain, holder, addTrustlineIntent(usdc, holder.address)),
    ),
  );
  for (const { address: to } of [user1, user2, user3]) {
    for (const symbol of ['USDC', 'BTC'] as const) {
      const call = tokenAt(tokens[symbol]).mint({ to, amount: startingBalances[symbol] });
      await execute(chain, admin, { title: `Mint ${symbol}`, call });
    }
  }
}

function urlsOf(baseUrl: string): Pick<SandboxConfig, 'rpcUrl' | 'friendbotUrl'> {
  return {
    rpcUrl: new URL('/rpc', baseUrl).href,
    friendbotUrl: new URL('/friendbot', baseUrl).href,
  };
}

/** The config for a sandbox at `baseUrl` that was started from the snapshot. */
export function restoreConfig({ config }: SavedDeployment, baseUrl: string): SandboxConfig {
  return { ...structuredClone(config), ...urlsOf(baseUrl) };
}

/**
 * Deploys everything to the sandbox at `baseUrl`, with new demo accounts, and returns its
 * `config.json`. The sandbox should close ledgers on demand, or this takes a ledger a step.
 */
export async function deployToSandbox(baseUrl: string): Promise<SandboxConfig> {
  const { rpcUrl, friendbotUrl } = urlsOf(baseUrl);
  const demoAccounts = forEachAccount(randomSecret);
  const accounts = demoSigners({ demoAccounts });
  await Promise.all(
    Object.values(accounts).map(({ address }) => fundWithFriendbot(friendbotUrl, address)),
  );
  const { admin, operator, allocator, relayer, treasury } = accounts;
  const settings = {
    ...defaultSettings(SANDBOX_PASSPHRASE, admin.address),
    treasury: treasury.address,
    operators: [operator.address],
    allocators: [allocator.address],
    relayer: relayer.address,
    tokens: { USDC: admin.address },
    withTestContracts: true,
  };
  const connection = { rpcUrl, ledgerCloseMs: 0 };
  const deployed = await deploy(await planDeployment(connection, settings, readWasm), admin);
  // These settings give exactly the tokens, oracles and vault that the type names.
  const config = { ...deployed, friendbotUrl, demoAccounts } as SandboxConfig;
  await handOutTokens(createChain(config), config, accounts);
  return config;
}
