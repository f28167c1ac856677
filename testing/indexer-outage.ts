// What the tests of the indexer's gaps share.
import { expect } from 'vitest';
import type { Config } from '#client/config.ts';
import type { FaultRule } from './fault-proxy.ts';
import { startTestIndexer, temporaryFile, type TestIndexer } from './indexer-rig.ts';

export const DAY = 86_400;
export const RETENTION_SECONDS = 120_960 * 5;
export const GAP = 'Some ledgers had left the retention of RPC before they were read.';

/** The file of an indexer that has read all there is so far, and stopped. */
export async function stoppedIndex(config: Config): Promise<string> {
  const database = temporaryFile('index.sqlite');
  const indexer = await startTestIndexer(config, { database });
  await indexer.health();
  await indexer.stop();
  return database;
}

/** Waits until it has done all that it can about its gaps, which must leave it with `problems`. */
export async function settled(
  indexer: TestIndexer,
  problems: string[],
  timeout = 60_000,
): Promise<void> {
  await expect
    .poll(() => indexer.health(), { timeout })
    .toMatchObject({ status: problems.length > 0 ? 'degraded' : 'ok', problems });
}

/** As a public archive, which has old ledgers but not their events. */
export const withoutOldEvents: FaultRule = ({ method }) =>
  method === 'getEvents'
    ? { kind: 'rpc-error', code: -32600, message: 'startLedger must be within the ledger range' }
    : undefined;
