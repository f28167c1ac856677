import type { Config } from '#client/config.ts';
import type { Sync } from '#client/indexer/replies.ts';
import type { Health } from '../health.ts';
import type { Database } from '../sqlite/database.ts';
import { type FollowerState, isStalled, ledgerMsOf } from './following/state.ts';
import type { Writer } from './following/writer.ts';
import { countEvents } from './store/events.ts';
import { type Gap, hasGap, readGaps, readProgress } from './store/progress.ts';

export interface IndexerHealth extends Health {
  /** A sentence for each thing that is wrong. */
  problems: string[];
  ledger: number;
  /** As of RPC's last answer, and null before its first. */
  latestLedger: number | null;
  /** Goes by the clock while RPC fails or stalls, and is null where nothing tells. */
  lagLedgers: number | null;
  isReset: boolean;
  gaps: Gap[];
  events: { stored: number; undecoded: number };
}

function isBehind(state: FollowerState, config: Config): boolean {
  return !state.isCaughtUp || isStalled(state, ledgerMsOf(config));
}

export function readSync(db: Database, state: FollowerState, config: Config): Sync {
  const { ledger, time } = readProgress(db);
  const deployment = config.contracts.access;
  return { deployment, ledger, time, isBehind: isBehind(state, config), hasGap: hasGap(db) };
}

function lagOf(state: FollowerState, ledger: number, ledgerMs: number): number | null {
  if (state.latestLedger === undefined) return null;
  const known = Math.max(0, state.latestLedger - ledger);
  if (!state.failure && !state.isReplaying && !isStalled(state, ledgerMs)) return known;
  const unseen = ledgerMs > 0 ? Math.floor((Date.now() - state.latestSeenAt) / ledgerMs) : 0;
  return known + unseen || null;
}

const migrating: IndexerHealth = {
  status: 'starting',
  problems: ['The file is being opened, and converted if it is of an earlier release.'],
  ledger: 0,
  latestLedger: null,
  lagLedgers: null,
  isReset: false,
  gaps: [],
  events: { stored: 0, undecoded: 0 },
};

export function readHealth({ db, state }: Writer, config: Config): IndexerHealth {
  if (!db) return migrating;
  const { failure, gapFailure, isReset, isReplaying, latestLedger = null } = state;
  const [{ ledger, isStateRead, needsReplay }, gaps, events] = db.snapshot(
    () => [readProgress(db), readGaps(db), countEvents(db)] as const,
  );
  const hasStalled = isStalled(state, ledgerMsOf(config));
  const problems = [
    failure,
    hasStalled && 'RPC has had no new ledger for over a minute.',
    isReplaying && 'The stored events are being counted again.',
    gaps.length > 0 && 'Some ledgers had left the retention of RPC before they were read.',
    gaps.length > 0 && !isStateRead && 'The present state is being read from the contracts.',
    !isReplaying && needsReplay === 1 && 'Events that were found in a gap are not counted yet.',
    gapFailure && `Work on a gap failed, and will be tried again: ${gapFailure}`,
    events.undecoded > 0 && 'Some events cannot be read by this release, and are not counted.',
  ].filter((problem) => typeof problem === 'string');

  let status: Health['status'] = problems.length > 0 ? 'degraded' : 'ok';
  if (isBehind(state, config)) status = failure || hasStalled ? 'failing' : 'starting';
  const lagLedgers = lagOf(state, ledger, ledgerMsOf(config));
  return { status, problems, ledger, latestLedger, lagLedgers, isReset, gaps, events };
}
