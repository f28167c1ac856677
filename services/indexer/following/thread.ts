// The entry of the thread that writes. See writer-thread.ts.
import { parentPort, workerData } from 'node:worker_threads';
import type { Config } from '#client/config.ts';
import { createLogger } from '#services/logger.ts';
import { openIndex } from '../store/open.ts';
import { Follower } from './follower.ts';
import { EventSource } from './source.ts';
import type { FollowerState } from './state.ts';

export interface ThreadData {
  config: Config;
  database: string;
  pageSize: number;
  archiveUrl?: string;
  secrets: string[];
}

export type Order = 'refresh' | 'stop';
export type Report = 'opened' | 'refreshed' | FollowerState;

const { config, database, pageSize, archiveUrl, secrets } = workerData as ThreadData;
// oxlint-disable-next-line unicorn/require-post-message-target-origin -- a thread has no origin
const report = (message: Report): void => parentPort?.postMessage(message);

const source = new EventSource(config, pageSize);
const db = openIndex(database, config);
report('opened');
const logger = createLogger({ name: 'indexer', secrets });
const follower = new Follower({ source, db, logger, archiveUrl, isShared: false, onState: report });

async function obey(order: Order): Promise<void> {
  if (order === 'refresh') return follower.refresh().then(() => report('refreshed'));
  await follower.stop();
  db.close();
  process.exit();
}

parentPort?.on('message', (order: Order) => void obey(order));
