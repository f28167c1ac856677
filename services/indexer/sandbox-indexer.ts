import type { Config } from '#client/config.ts';
import type { Logger } from '../logger.ts';
import { type Indexer, startIndexer } from './indexer.ts';

/** An indexer that shares a process with the sandbox in `config`, and like it keeps nothing. */
export function startSandboxIndexer(config: Config, logger: Logger): Indexer {
  return startIndexer({
    // Skipping time can pass the whole retention window in one step, which no reader could follow.
    config: { ...config, rpcUrl: `${config.rpcUrl}/archive` },
    database: ':memory:',
    logger,
    // Small, so that the sandbox and the site never wait long for their turn.
    pageSize: 100,
    // Every client is on this machine.
    requestsPerMinute: 0,
  });
}
