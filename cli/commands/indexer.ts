import type { Command } from 'commander';
import { DEFAULT_EVENTS_PER_PAGE, secretsOf, startIndexer } from '#services/indexer/indexer.ts';
import { backUpIndex } from '#services/indexer/store/backup.ts';
import { runUntilSignal } from '#services/lifecycle.ts';
import { listen } from '#services/listen.ts';
import { createLogger } from '#services/logger.ts';
import { wholeNumber } from '../options.ts';
import {
  backupCommand,
  loadServiceConfig,
  RPC_VARIABLE,
  type ServiceFlags,
  serviceCommand,
  urlFromEnvironment,
} from '../service-command.ts';

const ARCHIVE_VARIABLE = 'CONVICTION_ARCHIVE_URL';

interface IndexerFlags extends ServiceFlags {
  pageSize: number;
}

async function runIndexer(flags: IndexerFlags): Promise<void> {
  const { database, port, host, rateLimit, trustProxy, pageSize } = flags;
  const config = await loadServiceConfig(flags);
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

function backUp(database: string, file: string): string {
  const { events, ledger } = backUpIndex(database, file);
  return `${events} events, up to ledger ${ledger}`;
}

export function indexerCommand(): Command {
  return serviceCommand('indexer', 8002)
    .description("Follow the contracts' events into SQLite, and serve history over HTTP.")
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
    .addCommand(backupCommand(backUp))
    .action(runIndexer);
}
