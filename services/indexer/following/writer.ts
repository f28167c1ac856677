// The side of the indexer that writes, as the side that answers sees it.
import { sleep } from '#client/sleep.ts';
import type { Service } from '#services/lifecycle.ts';
import type { Logger } from '#services/logger.ts';
import type { Database } from '#services/sqlite/database.ts';
import { openIndex } from '../store/open.ts';
import { Follower } from './follower.ts';
import { EventSource } from './source.ts';
import { type FollowerState, initialState } from './state.ts';
import type { ThreadData } from './thread.ts';

export interface Writer extends Service {
  /** For reading. Undefined until the file is in this release's format. */
  readonly db: Database | undefined;
  readonly state: FollowerState;
  /** Rejects if it can write no more, as when the file is refused. */
  readonly broken: Promise<never>;
  /** Resolves once an attempt that began after this call has caught up or failed. */
  refresh(): Promise<void>;
}

/** Takes turns with the queries, on one connection, as a database in memory must. */
export function writeInTurns(options: ThreadData, logger: Logger): Writer {
  const { config, database, pageSize, archiveUrl } = options;
  const source = new EventSource(config, pageSize);
  const db = openIndex(database, config);
  let state = initialState;
  const onState = (next: FollowerState): void => void (state = next);
  const follower = new Follower({ source, db, logger, archiveUrl, isShared: true, onState });
  return {
    db,
    get state() {
      return state;
    },
    broken: new Promise(() => {}),
    refresh: () => follower.refresh(),
    async stop() {
      await follower.stop();
      // Lets the readers who were waiting for a refresh have their answer.
      await sleep(0);
      db.close();
    },
  };
}
