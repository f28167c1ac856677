import type { Pool } from '#client/generated/markets.ts';
import { isYesOrNo } from '#client/markets/lifecycle.ts';
import { sumAmounts } from '#client/tokens/amounts.ts';
import type {
  RecordedChange,
  TransactionRecord,
  TransactionStatus,
} from '#client/transactions/records.ts';
import { describeEvent } from '../wording.ts';
import { type Sources, withoutOutcome } from './merge.ts';
import { type Names, subjectsOf } from './names.ts';

/** A row of the list, and of its export. */
export interface Entry {
  hash: string;
  /** Unix seconds. */
  time: number;
  /** Of one that a ledger included. */
  ledger: number | undefined;
  status: TransactionStatus;
  title: string;
  pools: Pick<Pool, 'pool_id' | 'description'>[];
  changes: RecordedChange[];
  /** Only the browser that signed it knows the network fee and any error. */
  record: TransactionRecord | undefined;
}

/** As it was recorded. Its pools are not looked up, since those of another network cannot be. */
export function recordEntry(record: TransactionRecord): Entry {
  const { hash, applied, builtAt, status, intent, changes } = record;
  const { time } = applied ?? builtAt;
  return {
    hash,
    time,
    ledger: applied?.ledger,
    status,
    title: intent.title,
    pools: [],
    changes,
    record,
  };
}

function sumByToken(changes: RecordedChange[]): RecordedChange[] {
  return [...Map.groupBy(changes, ({ token }) => token).values()].flatMap(([first, ...rest]) => {
    const amount = sumAmounts([first, ...rest].map((each) => each?.amount ?? 0n));
    return first && amount !== 0n ? { ...first, amount } : [];
  });
}

/** A pool's words are shown only once `names` has it as not hidden. */
export function toEntry(sources: Sources, account: string, names: Names): Entry {
  const { hash, time, ledger, record, events, poolIds: ids } = sources;
  const pools = ids.flatMap((id) => names.pools.get(id) ?? []);
  const described = events.map((event) => describeEvent(event, account, names));
  const isClaims = ids.length > 1 && events.every(({ name }) => name === 'WinningsClaimedEvent');
  const fromEvents = isClaims
    ? `Claim from pools ${ids.join(', ')}`
    : described.map(([title]) => title).join('; ');
  if (!record) {
    const changes = sumByToken(described.flatMap(([, change]) => change ?? []));
    return { hash, time, ledger, status: 'confirmed', title: fromEvents, pools, changes, record };
  }
  const isOfHidden = subjectsOf([sources]).people.some((each) => names.hiddenCreators.has(each));
  const title = isOfHidden ? fromEvents : record.intent.title;
  const mayQuote =
    pools.length === ids.length && pools.every((pool) => !pool.isHidden || isYesOrNo(pool));
  return { ...recordEntry(record), title: mayQuote ? title : withoutOutcome(title), pools };
}
