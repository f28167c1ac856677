import type { Target } from '../calls/contract.ts';
import type { Network } from '../rpc/network.ts';
import { follow, type FollowOptions } from './follow.ts';
import { type Outcome, readOutcome } from './outcome.ts';
import {
  belongsTo,
  createMemoryStore,
  type RecordStore,
  type TransactionRecord,
} from './records.ts';

/** Runs `work` when no other work for `account` is running. */
export type AccountQueue = <T>(account: string, work: () => Promise<T>) => Promise<T>;

/** Where transactions are written down, and how those of one account take turns. */
export interface Journal {
  store: RecordStore;
  queue: AccountQueue;
  onOutcome?(outcome: Outcome): void;
}

/** A queue within one process. The browser's spans tabs. */
export function createAccountQueue(): AccountQueue {
  const tails = new Map<string, Promise<unknown>>();
  return (account, work) => {
    const turn = (tails.get(account) ?? Promise.resolve()).then(work);
    tails.set(
      account,
      turn.catch(() => undefined),
    );
    return turn;
  };
}

const journals = new WeakMap<Network, Journal>();

/** The journal of a program that brings none: in memory, one for each connection. */
export function defaultJournal(network: Network): Journal {
  const journal = journals.get(network) ?? {
    store: createMemoryStore(),
    queue: createAccountQueue(),
  };
  journals.set(network, journal);
  return journal;
}

/** Follows a stored record, and stores how it ended. */
export async function settle(
  network: Network,
  journal: Journal,
  record: TransactionRecord,
  options: FollowOptions & { isNew: boolean; target?: Target },
): Promise<Outcome> {
  const ending = await follow(network, record, options);
  const outcome = await readOutcome(network, record, ending, options.target);
  if (outcome.record.status !== 'unknown') {
    await journal.store.put(outcome.record);
    journal.onOutcome?.(outcome);
  }
  return outcome;
}

/** Follows what an earlier run left unknown. The caller holds the account's turn in the queue. */
export async function settleUnknown(
  network: Network,
  journal: Journal,
  account: string,
  options: FollowOptions,
): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const record of await journal.store.listUnknown(account)) {
    if (belongsTo(network, record)) {
      outcomes.push(await settle(network, journal, record, { ...options, isNew: false }));
    }
  }
  return outcomes;
}

/** After a restart: takes each unknown transaction of `account` to its end. */
export function resume(
  network: Network,
  journal: Journal,
  account: string,
  options: FollowOptions = {},
): Promise<Outcome[]> {
  return journal.queue(account, () => settleUnknown(network, journal, account, options));
}
