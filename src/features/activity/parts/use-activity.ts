import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useChain } from '#chain/context.ts';
import { isHistoryMissing } from '#chain/views/history-view.tsx';
import type { AccountEvents } from '#client/indexer/account.ts';
import type { History } from '#client/indexer/history.ts';
import type { TransactionRecord } from '#client/transactions/records.ts';
import { accountEventsQuery, namesQuery } from '../queries.ts';
import { type Entry, toEntry } from './entries.ts';
import { mergeActivity } from './merge.ts';
import { hasNames, NO_NAMES, subjectsOf } from './names.ts';

export const PAGE_SIZE = 25;
/** About what one request to the indexer holds. */
const TRANSACTIONS_PER_READ = 3 * PAGE_SIZE;

interface Activity {
  history: UseQueryResult<History<AccountEvents>>;
  /** Undefined while there is nothing to show yet. */
  entries: Entry[] | undefined;
  /** Undefined until the history has been read to its end. */
  pageCount: number | undefined;
  hasNext: boolean;
  lacksNames: boolean;
}

/** A page of the account's history and `records` together. Records never wait for the network. */
export function useActivity(account: string, records: TransactionRecord[], page: number): Activity {
  const chain = useChain();
  const end = page * PAGE_SIZE;
  const depth = Math.ceil(end / TRANSACTIONS_PER_READ) * TRANSACTIONS_PER_READ;
  const history = useQuery(accountEventsQuery(chain, account, depth));
  const isRead = history.data !== undefined || isHistoryMissing(history);
  const { events = [], hasMore = false } = history.data?.data ?? {};
  const merged = mergeActivity(chain, records, events);
  const shown = merged.slice(end - PAGE_SIZE, end);
  const names = useQuery({
    ...namesQuery(chain, subjectsOf(shown)),
    enabled: shown.length > 0,
    placeholderData: keepPreviousData,
  });
  const known = names.data ?? NO_NAMES;
  const isNamed =
    shown.length === 0 || names.isError || (names.isSuccess && !names.isPlaceholderData);
  // While a new row's names are read, the rows that have theirs stay in place.
  const ready = shown.filter((each) => isNamed || each.record || hasNames(each, known));
  const isWaiting = ready.length === 0 && !(isRead && isNamed);
  const isLastRead = isRead && (!hasMore || merged.length <= end);
  return {
    history,
    entries: isWaiting ? undefined : ready.map((sources) => toEntry(sources, account, known)),
    pageCount: isLastRead ? Math.ceil(merged.length / PAGE_SIZE) : undefined,
    hasNext: merged.length > end,
    lacksNames: names.isError,
  };
}
