import type { Chain } from '#client/chain.ts';
import { RpcError } from '#client/errors/errors.ts';
import { TransactionError } from '#client/transactions/execute.ts';
import type { Intent } from '#client/transactions/intent.ts';
import type { Logger } from '../logger.ts';

export interface Head {
  ledger: number;
  /** Unix seconds. The keeper never looks at the machine's own date. */
  time: bigint;
}

/** What is measured for Prometheus, with the help text of each. */
export const figureHelp = {
  ledger: 'The latest ledger that RPC reports.',
  last_price_timestamp_seconds: "The ledger's time at the pair's latest price.",
  stuck_pools: 'Staked pools that are due and cannot be settled.',
  spendable_stroops: "What the keeper's account can spend.",
};
export type FigureName = keyof typeof figureHelp;

export interface Report {
  /** The ledger time before which there is nothing to do. Without it, the next ledger. */
  nextAt?: bigint;
  warnings?: string[];
  figures?: Partial<Record<FigureName, number>>;
}

/**
 * One of the keeper's jobs. A run finds its work on the ledger, and the contracts refuse work that
 * is done, so a run may be cut short, repeated, or raced by another keeper.
 */
export interface Duty {
  name: string;
  run(head: Head): Promise<Report>;
}

export interface DutyContext {
  chain: Chain;
  account: string;
  logger: Logger;
  signal: AbortSignal;
  /** Tries once. `deadline` stops it from being signed late, behind the account's other work. */
  send<Result>(intent: Intent<Result>, deadline?: AbortSignal): Promise<Result>;
}

/**
 * Whether a failure says nothing about the pool or commitment in hand: RPC failed, or the network
 * turned the transaction away, as a full queue does. It fails the whole run, which is soon repeated.
 */
export function isNetworkTrouble(error: unknown): boolean {
  if (error instanceof TransactionError) return error.canRebuild && !error.record.applied;
  return error instanceof RpcError;
}
