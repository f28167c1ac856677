// The files of a recorded release. README.md says what each is for.
import type { TransactionRecord } from '#client/transactions/records.ts';
import type { SandboxConfig } from '#cli/sandbox-deployment.ts';
import type { CommandShape } from './commands.ts';

export type LedgerStep =
  | { fund: string }
  | { skipSeconds: number }
  /** Signed, as base64 XDR. */
  | { send: string; status: string };

export interface LedgerTape {
  /** Unix milliseconds. The clock stands still, apart from the skips. */
  startsAt: number;
  deployment: LedgerStep[];
  use: LedgerStep[];
}

export interface BrowserStorage {
  /** The demo account that was connected, and signed every record. */
  account: keyof SandboxConfig['demoAccounts'];
  localStorage: Record<string, string>;
  database: {
    name: string;
    version: number;
    store: { name: string; keyPath: string; indexes: Record<string, string | string[]> };
  };
  records: TransactionRecord[];
}

export interface Recorded {
  'config.json': SandboxConfig;
  'ledger.json.gz': LedgerTape;
  'exports.json': string[];
  'commands.json': CommandShape[];
  /** The app's path patterns. */
  'routes.json': string[];
  /** The indexer's replies, by path and query. */
  'indexer-answers.json.gz': Record<string, { data?: unknown }>;
  'browser.json': BrowserStorage;
  /** What `program.ts` returned. */
  'program.json': unknown;
  /** What each example printed, in the order in which they ran. */
  'examples.json': Record<string, string>;
}

/** JSON has no bigint, and a browser's records hold them. */
export function toJson(value: unknown): string {
  const keepBigints = (_: string, each: unknown): unknown =>
    typeof each === 'bigint' ? { bigint: String(each) } : each;
  return JSON.stringify(value, keepBigints, 2);
}

export function fromJson(text: string): unknown {
  return JSON.parse(text, (_, each: { bigint?: string } | null) =>
    each?.bigint === undefined ? each : BigInt(each.bigint),
  );
}
