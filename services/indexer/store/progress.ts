import type { Database } from '#services/sqlite/database.ts';

export interface Progress {
  deployment: string;
  deployLedger: number | null;
  cursor: string | null;
  /** Every event up to this ledger is stored, gaps aside. */
  ledger: number;
  /** Of the network's latest ledger when RPC last answered, in Unix seconds. */
  time: number;
  /** 0 from a migration until the derived tables have been made. */
  isBuilt: number;
  /** 1 while events are stored that the derived tables do not count. */
  needsReplay: number;
  /** 0 from a new gap or a replay until the state has been read from the contracts. */
  isStateRead: number;
}

/** Ledgers that RPC had forgotten before they were read. Both bounds are inclusive. */
export interface Gap {
  firstLedger: number;
  lastLedger: number;
}

export function readProgress(db: Database): Progress {
  return db.get(
    `SELECT deployment, deploy_ledger AS deployLedger, cursor, ledger, time, is_built AS isBuilt,
       needs_replay AS needsReplay, is_state_read AS isStateRead
     FROM progress`,
  );
}

export function readGaps(db: Database): Gap[] {
  return db.all(
    'SELECT first_ledger AS firstLedger, last_ledger AS lastLedger FROM gaps ORDER BY 1',
  );
}

/** Also while what a gap held is stored, but not yet counted. */
export function hasGap(db: Database): boolean {
  return (
    db.find('SELECT 1 FROM progress WHERE needs_replay OR EXISTS (SELECT 1 FROM gaps)') !==
    undefined
  );
}

export function addGap(db: Database, { firstLedger, lastLedger }: Gap): void {
  if (firstLedger > lastLedger) return;
  db.run('INSERT OR IGNORE INTO gaps VALUES (?, ?)', [firstLedger, lastLedger]);
}

export function saveDeployLedger(db: Database, deployLedger: number): void {
  db.run('UPDATE progress SET deploy_ledger = ?', [deployLedger]);
}
