import { InvalidArgumentError, Option, type Command } from 'commander';
import {
  type Config,
  MAINNET_PASSPHRASE,
  PROJECT_ID,
  RELAY_URL,
  SANDBOX_PASSPHRASE,
  TESTNET_PASSPHRASE,
} from '#client/config.ts';
import { defaultSettings, type DeploySettings } from '#client/deploy/settings.ts';
import { address, repeated, rpcUrlOption, webUrl, wholeNumber } from '../options.ts';
import { baseOption } from '../site/base.ts';

interface KnownNetwork {
  passphrase: string;
  rpcUrl?: string;
  explorerUrl?: string;
}

export const networks: Record<'testnet' | 'mainnet' | 'sandbox', KnownNetwork> = {
  testnet: {
    passphrase: TESTNET_PASSPHRASE,
    rpcUrl: 'https://soroban-testnet.stellar.org',
    explorerUrl: 'https://stellar.expert/explorer/testnet',
  },
  mainnet: {
    passphrase: MAINNET_PASSPHRASE,
    explorerUrl: 'https://stellar.expert/explorer/public',
  },
  sandbox: { passphrase: SANDBOX_PASSPHRASE },
};

export interface DeployOptions {
  network?: keyof typeof networks;
  passphrase?: string;
  rpcUrl?: string;
  closeMs?: number;
  name: string;
  treasury?: string;
  operator?: string[];
  allocator?: string[];
  relayer?: string;
  token?: [symbol: string, source: string][];
  feed?: string[];
  testContracts?: boolean;
  upgradeDelayHours: number;
  out: string;
  base?: string;
  siteRpcUrl?: string;
  fallbackRpcUrl?: string[];
  indexerUrl?: string;
  postsUrl?: string;
  explorerUrl?: string;
  walletConnectProject?: string;
  walletConnectRelay?: string;
  dryRun?: boolean;
}

function token(text: string): [string, string] {
  const [, symbol, source] = /^([A-Za-z0-9]{1,12})[:=](.*)$/.exec(text) ?? [];
  if (symbol && source) return [symbol, address()(source)];
  throw new InvalidArgumentError('Write it as CODE:ISSUER, or as SYMBOL:CONTRACT.');
}

function matching(pattern: RegExp, refusal: string): (text: string) => string {
  return (text) => {
    if (pattern.test(text)) return text;
    throw new InvalidArgumentError(refusal);
  };
}

export function addDeployOptions(command: Command): Command {
  return command
    .optionsGroup('Network:')
    .addOption(new Option('--network <name>', 'where to deploy').choices(Object.keys(networks)))
    .addOption(new Option('--passphrase <text>', 'of any other network').conflicts('network'))
    .addOption(rpcUrlOption('needed at first, except on testnet'))
    .option(
      '--fallback-rpc-url <url>',
      'asked when that fails, and published; repeatable',
      repeated(webUrl),
    )
    .option('--close-ms <number>', 'time between ledgers, if not 5000', wholeNumber(60_000))
    .optionsGroup('Deployment:')
    .option('--name <text>', 'another name gives another set of contracts', 'conviction')
    .option('--treasury <address>', 'receives fees (default: the admin)', address())
    .option(
      '--operator <address>',
      'resolves pools; repeatable (default: the admin)',
      repeated(address()),
    )
    .option('--allocator <address>', 'moves funds to vaults; repeatable', repeated(address()))
    .option(
      '--relayer <address>',
      'posts prices; no oracles without it',
      address({ only: 'account' }),
    )
    .option(
      '--token <CODE:address>',
      'an issuer or a token contract to list; repeatable',
      repeated(token),
    )
    .option(
      '--feed <address>',
      'a SEP-40 feed to list; repeatable',
      repeated(address({ only: 'contract' })),
    )
    .option('--test-contracts', 'add a test BTC token and XLM vault; never on mainnet')
    .option(
      '--upgrade-delay-hours <number>',
      'notice before any upgrade; permanent',
      wholeNumber(365 * 24),
      48,
    )
    .option('--dry-run', 'show the plan and its cost, and stop')
    .optionsGroup('Site:')
    .option(
      '--out <folder>',
      'where to write the site; a deployment that is there is added to',
      'site',
    )
    .addOption(baseOption())
    .option('--site-rpc-url <url>', 'the RPC URL to publish; CONVICTION_RPC_URL never is', webUrl)
    .option('--indexer-url <url>', 'where the indexer will answer', webUrl)
    .option('--posts-url <url>', 'where the posts service will answer', webUrl)
    .option('--explorer-url <url>', 'for links to transactions', webUrl)
    .option(
      '--wallet-connect-project <id>',
      'lets wallets on phones connect',
      matching(PROJECT_ID, 'It must be up to 64 letters, digits and dashes.'),
    )
    .option(
      '--wallet-connect-relay <url>',
      "in place of WalletConnect's hosted relay",
      matching(RELAY_URL, 'It must be a ws or wss URL.'),
    );
}

export function walletConnectFrom(
  options: DeployOptions,
  earlier: Config['walletConnect'],
): Config['walletConnect'] {
  const projectId = options.walletConnectProject ?? earlier?.projectId;
  const relayUrl = options.walletConnectRelay ?? earlier?.relayUrl;
  if (projectId) return { projectId, relayUrl };
  if (relayUrl) throw new Error('--wallet-connect-relay also needs --wallet-connect-project.');
  return undefined;
}

export function settingsFrom(
  options: DeployOptions,
  passphrase: string,
  admin: string,
): DeploySettings {
  const tokens = Object.fromEntries(options.token ?? []);
  if (Object.keys(tokens).length < (options.token?.length ?? 0)) {
    throw new Error('Two tokens have the same symbol.');
  }
  return {
    ...defaultSettings(passphrase, admin),
    name: options.name,
    upgradeDelaySeconds: BigInt(options.upgradeDelayHours) * 3600n,
    treasury: options.treasury ?? admin,
    operators: [...new Set(options.operator ?? [admin])],
    allocators: [...new Set(options.allocator)],
    relayer: options.relayer,
    tokens,
    feeds: [...new Set(options.feed)],
    withTestContracts: options.testContracts ?? false,
  };
}
