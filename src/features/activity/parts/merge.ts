import type { Chain } from '#client/chain.ts';
import { poolOf } from '#client/indexer/feeds.ts';
import type { FeedEvent } from '#client/indexer/history.ts';
import type { TransactionRecord } from '#client/transactions/records.ts';

/** One transaction, as this browser's record of it, as its events, or as both. */
export interface Sources {
  hash: string;
  ledger: number;
  /** Unix seconds. */
  time: number;
  record: TransactionRecord | undefined;
  /** In the order in which they happened. */
  events: FeedEvent[];
  poolIds: bigint[];
}

/** Where a title quotes an outcome, the quotation ends it. */
export const withoutOutcome = (title: string): string => title.replace(/(?: on| as)? “.*/s, '');

/** A transaction that failed has no events, and a record names its pools only in its title. */
function poolsInTitle(title: string): bigint[] {
  const listed = /\bpools? (\d+(?:, \d+)*)/.exec(withoutOutcome(title))?.[1];
  return listed?.split(', ').map(BigInt) ?? [];
}

/** Both lists and the result are newest first. */
export function mergeActivity(
  { markets }: Chain,
  records: TransactionRecord[],
  events: FeedEvent[],
): Sources[] {
  const recorded = new Map(records.map((record) => [record.hash, record]));
  const emitted = Map.groupBy(events, ({ txHash }) => txHash);
  const merged = [...new Set([...recorded.keys(), ...emitted.keys()])].flatMap((hash) => {
    const record = recorded.get(hash);
    const own = emitted.get(hash)?.toReversed() ?? [];
    const stamp = own[0] ?? record?.applied ?? record?.builtAt;
    const inTitle =
      record?.intent.contract === markets.address ? poolsInTitle(record.intent.title) : [];
    const poolIds = [...new Set([...own.flatMap((event) => poolOf(event) ?? []), ...inTitle])];
    return stamp
      ? { hash, ledger: stamp.ledger, time: stamp.time, record, events: own, poolIds }
      : [];
  });
  return merged.sort((a, b) => b.ledger - a.ledger);
}
