import type { Database } from './database.ts';

export interface Progress {
  deployment: string;
  deployLedger: number | null;
  cursor: string | null;
  /** Every event up to this ledger is stored, gaps aside. */
  ledger: number;
  /** Of the network's latest ledger when RPC last answered, in Unix seconds. */
  time: number;
}

/** Ledgers that RPC had forgotten before they were read. Both bounds are inclusive. */
export interface Gap {
  firstLedger: number;
  lastLedger: number;
}

export function readProgress(db: Database): Progress {
  return db.get(
    'SELECT deployment, deploy_ledger AS deployLedger, cursor, ledger, time FROM progress',
  );
}

export function readGaps(db: Database): Gap[] {
  return db.all('SELECT first_ledger AS firstLedger, last_ledger AS lastLedger FROM gaps');
}

export function saveDeployLedger(db: Database, deployLedger: number): void {
  db.run('UPDATE progress SET deploy_ledger = ?', [deployLedger]);
}
