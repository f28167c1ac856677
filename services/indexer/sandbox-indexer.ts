import type { Config } from '#client/config.ts';
import type { Logger } from '../logger.ts';
import { followingSandbox } from './following/sandbox.ts';
import { type Indexer, startIndexer } from './indexer.ts';

/** Shares a process with the sandbox in `config`, and keeps nothing unless it is given a file. */
export function startSandboxIndexer(
  config: Config,
  logger: Logger,
  database = ':memory:',
): Indexer {
  return startIndexer({
    ...followingSandbox(config),
    database,
    logger,
    // Every client is on this machine.
    requestsPerMinute: 0,
  });
}
