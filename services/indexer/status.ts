import type { Sync } from '#client/indexer/replies.ts';
import type { Health } from '../health.ts';
import type { Follower } from './follower.ts';
import type { Database } from './store/database.ts';
import { countEvents } from './store/events.ts';
import { type Gap, readGaps, readProgress } from './store/progress.ts';

export interface IndexerHealth extends Health {
  /** A sentence for each thing that is wrong. */
  problems: string[];
  ledger: number;
  /** Both as of RPC's last answer, and null before its first. */
  latestLedger: number | null;
  lagLedgers: number | null;
  isReset: boolean;
  gaps: Gap[];
  events: { stored: number; undecoded: number };
}

export function readSync(db: Database, follower: Follower, deployment: string): Sync {
  const { ledger, time } = readProgress(db);
  return { deployment, ledger, time, isBehind: follower.isBehind, hasGap: readGaps(db).length > 0 };
}

export function readHealth(db: Database, follower: Follower): IndexerHealth {
  const { failure, isBehind, isReset, isStalled, latestLedger = null } = follower;
  const { ledger } = readProgress(db);
  const gaps = readGaps(db);
  const events = countEvents(db);
  const problems = [
    failure?.message,
    isStalled && 'RPC has had no new ledger for over a minute.',
    gaps.length > 0 && 'Some ledgers had left the retention of RPC before they were read.',
    events.undecoded > 0 && 'Some events cannot be read by this release, and are not counted.',
  ].filter((problem) => typeof problem === 'string');

  let status: Health['status'] = problems.length > 0 ? 'degraded' : 'ok';
  if (isBehind) status = failure || isStalled ? 'failing' : 'starting';
  const lagLedgers = latestLedger === null ? null : Math.max(0, latestLedger - ledger);
  return { status, problems, ledger, latestLedger, lagLedgers, isReset, gaps, events };
}
