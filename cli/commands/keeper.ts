import { Command } from 'commander';
import { createChain } from '#client/chain.ts';
import { serveHealth } from '#services/health.ts';
import { type Keeper, startKeeper } from '#services/keeper/keeper.ts';
import { startSandboxKeeper } from '#services/keeper/sandbox-keeper.ts';
import { chooseSources, type SourceOrigins } from '#services/keeper/sources/choose.ts';
import { runUntilSignal } from '#services/lifecycle.ts';
import { createLogger } from '#services/logger.ts';
import { secretsInRpcUrls } from '#services/secrets.ts';
import { loadConfigFrom, webUrl, wholeNumber } from '../options.ts';
import { signerFromEnvironment } from '../secrets.ts';

const SECRET_VARIABLE = 'CONVICTION_KEEPER_SECRET';
const API_KEY_VARIABLE = 'API_NINJAS_KEY';

interface KeeperFlags extends SourceOrigins {
  config: string;
  port: number;
  host: string;
}

async function runKeeper({ config, port, host, ...origins }: KeeperFlags): Promise<void> {
  const signer = signerFromEnvironment(SECRET_VARIABLE);
  const apiKey = process.env[API_KEY_VARIABLE]?.trim() || undefined;
  // Duties retry by themselves, and a request under way delays a stop.
  const chain = createChain(await loadConfigFrom(config), {
    retryDelaysMs: [250],
    timeoutMs: 15_000,
  });
  const secrets = [apiKey, ...secretsInRpcUrls(chain.config)];
  const logger = createLogger({ name: 'keeper', secrets });
  const sources = chooseSources(chain.passphrase, origins, apiKey);

  let keeper: Keeper | undefined;
  // First, so that a busy port is reported before anything is sent.
  const server = await serveHealth(() => keeper?.health() ?? { status: 'starting' }, {
    port,
    host,
    secrets,
  });
  try {
    logger.info({ origin: server.url }, 'Serving /health');
    keeper =
      sources === 'simulated'
        ? await startSandboxKeeper({ chain, signer, logger })
        : startKeeper({ chain, signer, sources, logger });
    await runUntilSignal(keeper, logger);
  } finally {
    await server.close();
  }
}

export function keeperCommand(): Command {
  return new Command('keeper')
    .description('Post prices, settle pools that are due, and pay the rent of the contracts.')
    .requiredOption('--config <path or URL>', "the deployment's config.json")
    .option('--port <number>', 'port of /health; 0 takes a free one', wholeNumber(65_535), 8001)
    .option('--host <address>', 'address that /health listens on', '127.0.0.1')
    .option('--coinbase-url <url>', "a server to ask in Coinbase's place", webUrl)
    .option('--kraken-url <url>', "a server to ask in Kraken's place", webUrl)
    .option('--api-ninjas-url <url>', "a server to ask in API Ninjas' place", webUrl)
    .addHelpText(
      'after',
      `
Environment:
  ${SECRET_VARIABLE}  secret key of the relayer, which pays every fee
  ${API_KEY_VARIABLE}            optional; adds API Ninjas to Coinbase and Kraken

On the sandbox it asks only the servers named above, or else a simulated source.`,
    )
    .action(runKeeper);
}
