import { Command } from 'commander';
import { DEFAULT_EVENTS_PER_PAGE, startIndexer } from '#services/indexer/indexer.ts';
import { runUntilSignal } from '#services/lifecycle.ts';
import { listen } from '#services/listen.ts';
import { createLogger } from '#services/logger.ts';
import { secretsInRpcUrls } from '#services/secrets.ts';
import { loadConfigFrom, webUrl, wholeNumber } from '../options.ts';

const RPC_VARIABLE = 'CONVICTION_RPC_URL';

interface IndexerFlags {
  config: string;
  database: string;
  port: number;
  host: string;
  rateLimit: number;
  trustProxy: boolean;
  pageSize: number;
}

/** Not a flag, since a provider's URL often holds a key. */
function rpcUrlFromEnvironment(): string | undefined {
  const url = process.env[RPC_VARIABLE]?.trim();
  try {
    return url ? webUrl(url) : undefined;
  } catch {
    throw new Error(`${RPC_VARIABLE} must be an http or https URL.`);
  }
}

async function runIndexer(flags: IndexerFlags): Promise<void> {
  const { database, port, host, rateLimit, trustProxy, pageSize } = flags;
  const config = await loadConfigFrom(flags.config);
  const rpcUrl = rpcUrlFromEnvironment() ?? config.rpcUrl;
  const logger = createLogger({
    name: 'indexer',
    secrets: secretsInRpcUrls({ ...config, rpcUrl }),
  });
  const indexer = startIndexer({
    config: { ...config, rpcUrl },
    database,
    logger,
    pageSize,
    requestsPerMinute: rateLimit,
    trustProxy,
  });
  const server = await listen(indexer.fetch, { port, host }).catch(async (error: unknown) => {
    await indexer.stop();
    throw error;
  });
  logger.info({ origin: server.url, database }, 'Serving /health and /v1');
  await runUntilSignal({ stop: () => server.close().then(() => indexer.stop()) }, logger);
}

export function indexerCommand(): Command {
  return new Command('indexer')
    .description("Follow the contracts' events into SQLite, and serve history over HTTP.")
    .requiredOption('--config <path or URL>', "the deployment's config.json")
    .option('--database <file>', 'created if it does not exist', 'indexer.sqlite')
    .option('--port <number>', '0 takes a free one', wholeNumber(65_535), 8002)
    .option('--host <address>', 'address to listen on', '127.0.0.1')
    .option(
      '--rate-limit <number>',
      'requests a minute for each client; 0 for no limit',
      wholeNumber(1_000_000),
      600,
    )
    .option('--trust-proxy', 'take the client from the end of X-Forwarded-For', false)
    .option(
      '--page-size <number>',
      'events to ask RPC for at a time',
      wholeNumber(10_000, 1),
      DEFAULT_EVENTS_PER_PAGE,
    )
    .addHelpText(
      'after',
      `
Environment:
  ${RPC_VARIABLE}  optional; an RPC server to read in place of the config's`,
    )
    .action(runIndexer);
}
