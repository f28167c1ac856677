// How the following goes, as plain data, since it is reported from one thread to another.

export interface FollowerState {
  isCaughtUp: boolean;
  /** Why the last attempt failed, if it did. */
  failure?: string;
  isReset: boolean;
  /** Why the last work on a gap failed, if it did. */
  gapFailure?: string;
  /** Nothing is read from RPC meanwhile. */
  isReplaying: boolean;
  /** As of RPC's last page. */
  latestLedger?: number;
  /** When that ledger was first seen, in Unix milliseconds. */
  latestSeenAt: number;
}

export const initialState: FollowerState = {
  isCaughtUp: false,
  isReset: false,
  isReplaying: false,
  latestSeenAt: 0,
};

const DEFAULT_LEDGER_MS = 5000;
const STALLED_AFTER_MS = 60_000;

/** 0 where ledgers close on demand. */
export function ledgerMsOf(config: { ledgerCloseMs?: number }): number {
  return config.ledgerCloseMs ?? DEFAULT_LEDGER_MS;
}

/** RPC reports no failure, but has had no new ledger for too long. */
export function isStalled(state: FollowerState, ledgerMs: number): boolean {
  const quietMs = Date.now() - state.latestSeenAt;
  return state.isCaughtUp && ledgerMs > 0 && quietMs > STALLED_AFTER_MS + ledgerMs;
}
