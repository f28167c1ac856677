import { Command } from 'commander';
import { createChain } from '#client/chain.ts';
import { serveHealth } from '#services/health.ts';
import { type Keeper, startKeeper } from '#services/keeper/keeper.ts';
import { keeperMetrics } from '#services/keeper/metrics.ts';
import { startSandboxKeeper } from '#services/keeper/sandbox-keeper.ts';
import { chooseSources, type SourceOrigins } from '#services/keeper/sources/choose.ts';
import { runUntilSignal } from '#services/lifecycle.ts';
import { createLogger } from '#services/logger.ts';
import { secretsInRpcUrls } from '#services/secrets.ts';
import { loadConfigFrom, rpcUrlOption, webUrl, wholeNumber } from '../options.ts';
import { secretFromEnvironment, signerFromEnvironment } from '../secrets.ts';

const SECRET_VARIABLE = 'CONVICTION_KEEPER_SECRET';
const API_KEY_VARIABLE = 'API_NINJAS_KEY';

interface KeeperFlags extends SourceOrigins {
  config: string;
  rpcUrl?: string;
  minSources?: number;
  port: number;
  host: string;
}

async function runKeeper(flags: KeeperFlags): Promise<void> {
  const { config, rpcUrl, minSources, port, host, ...origins } = flags;
  const signer = signerFromEnvironment(SECRET_VARIABLE);
  const apiKey = secretFromEnvironment(API_KEY_VARIABLE)?.value;
  const published = await loadConfigFrom(config);
  // Duties retry by themselves, and a request under way delays a stop.
  const chain = createChain(
    { ...published, rpcUrl: rpcUrl ?? published.rpcUrl },
    {
      retryDelaysMs: [250],
      timeoutMs: 15_000,
    },
  );
  const secrets = [apiKey, ...secretsInRpcUrls(chain.config)];
  const logger = createLogger({ name: 'keeper', secrets });
  const sources = chooseSources(chain.passphrase, origins, apiKey);

  let keeper: Keeper | undefined;
  // First, so that a busy port is reported before anything is sent.
  const server = await serveHealth(() => keeper?.health() ?? { status: 'starting' }, {
    port,
    host,
    secrets,
    metrics: keeperMetrics(() => keeper),
  });
  try {
    logger.info({ origin: server.url }, 'Serving /health and /metrics');
    keeper =
      sources === 'simulated'
        ? startSandboxKeeper({ chain, signer, logger })
        : startKeeper({ chain, signer, sources, minSources, logger });
    await runUntilSignal(keeper, logger);
  } finally {
    await server.close();
  }
}

export function keeperCommand(): Command {
  return new Command('keeper')
    .description('Post prices, settle pools that are due, and pay the rent of the contracts.')
    .requiredOption('--config <path or URL>', "the deployment's config.json")
    .addOption(rpcUrlOption("in place of the config's"))
    .option(
      '--min-sources <number>',
      'how many must agree on a price (default: 2)',
      wholeNumber(4, 1),
    )
    .option(
      '--port <number>',
      'port of /health and /metrics; 0 takes a free one',
      wholeNumber(65_535),
      8001,
    )
    .option('--host <address>', 'address to listen on', '127.0.0.1')
    .option('--coinbase-url <url>', "a server to ask in Coinbase's place", webUrl)
    .option('--kraken-url <url>', "a server to ask in Kraken's place", webUrl)
    .option('--bitstamp-url <url>', "a server to ask in Bitstamp's place", webUrl)
    .option('--api-ninjas-url <url>', "a server to ask in API Ninjas' place", webUrl)
    .addHelpText(
      'after',
      `
Environment:
  ${SECRET_VARIABLE}  secret key of the relayer, which pays every fee
  ${API_KEY_VARIABLE}            optional; adds API Ninjas to Coinbase, Kraken and Bitstamp
With _FILE after its name, either names a file that holds the value.

On the sandbox it asks only the servers named above, or else a simulated source.`,
    )
    .action(runKeeper);
}
