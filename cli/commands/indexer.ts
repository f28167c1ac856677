import { Command } from 'commander';
import { DEFAULT_EVENTS_PER_PAGE, secretsOf, startIndexer } from '#services/indexer/indexer.ts';
import { backUpIndex } from '#services/indexer/store/backup.ts';
import { runUntilSignal } from '#services/lifecycle.ts';
import { listen } from '#services/listen.ts';
import { createLogger } from '#services/logger.ts';
import { loadConfigFrom, webUrl, wholeNumber } from '../options.ts';

const RPC_VARIABLE = 'CONVICTION_RPC_URL';
const ARCHIVE_VARIABLE = 'CONVICTION_ARCHIVE_URL';
const CONFIG_FLAG = '--config <path or URL>';

interface IndexerFlags {
  config?: string;
  database: string;
  port: number;
  host: string;
  rateLimit: number;
  trustProxy: boolean;
  pageSize: number;
}

/** Not a flag, since a provider's URL often holds a key. */
function urlFromEnvironment(variable: string): string | undefined {
  const url = process.env[variable]?.trim();
  try {
    return url ? webUrl(url) : undefined;
  } catch {
    throw new Error(`${variable} must be an http or https URL.`);
  }
}

async function runIndexer(flags: IndexerFlags): Promise<void> {
  const { database, port, host, rateLimit, trustProxy, pageSize } = flags;
  if (!flags.config) throw new Error(`The option ${CONFIG_FLAG} is required.`);
  const published = await loadConfigFrom(flags.config);
  const config = { ...published, rpcUrl: urlFromEnvironment(RPC_VARIABLE) ?? published.rpcUrl };
  const servers = { config, archiveUrl: urlFromEnvironment(ARCHIVE_VARIABLE) };
  const logger = createLogger({ name: 'indexer', secrets: secretsOf(servers) });
  const indexer = startIndexer({
    ...servers,
    database,
    logger,
    pageSize,
    isThreaded: true,
    requestsPerMinute: rateLimit,
    trustProxy,
  });
  const server = await listen(indexer.fetch, { port, host }).catch(async (error: unknown) => {
    await indexer.stop();
    throw error;
  });
  logger.info({ origin: server.url, database }, 'Serving /health, /metrics and /v1');
  const stop = (): Promise<void> => server.close().then(() => indexer.stop());
  await Promise.race([runUntilSignal({ stop }, logger), indexer.broken.finally(stop)]);
}

function backupCommand(): Command {
  return new Command('backup')
    .description(
      'Copy the file that --database names, even while it is in use, and check the copy.',
    )
    .argument('<file>', 'the copy, which must not exist yet')
    .configureHelp({ showGlobalOptions: true })
    .action((file: string, _flags: unknown, command: Command) => {
      const { database } = command.optsWithGlobals<IndexerFlags>();
      const { events, ledger } = backUpIndex(database, file);
      console.log(`Wrote and checked ${file}: ${events} events, up to ledger ${ledger}.`);
    });
}

export function indexerCommand(): Command {
  return new Command('indexer')
    .description("Follow the contracts' events into SQLite, and serve history over HTTP.")
    .option(CONFIG_FLAG, "the deployment's config.json (required, except by backup)")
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
  ${RPC_VARIABLE}      optional; an RPC server to read in place of the config's
  ${ARCHIVE_VARIABLE}  optional; an RPC server to ask for ledgers that the others forgot`,
    )
    .addCommand(backupCommand())
    .action(runIndexer);
}
