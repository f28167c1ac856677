import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { describeError } from '#client/errors/errors.ts';
import type { History } from '#client/indexer/history.ts';
import { IndexerError } from '#client/indexer/request.ts';
import { Notice } from '#ui/feedback/notice.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { Stack } from '#ui/layout/layout.tsx';

interface HistoryNoticeProps {
  /** The result of `useQuery` on a history query. */
  query: UseQueryResult<History<unknown>>;
  /** What is shown, as the subject of a sentence: "Top holders", "Search and sorting". */
  what: string;
}

/** Unlike `isError`, this stays true while a failed query tries again, so a fallback stays put. */
export function isHistoryMissing(query: UseQueryResult): boolean {
  return (query.data === undefined || query.isPlaceholderData) && query.errorUpdateCount > 0;
}

function describeShortfall({ query, what }: HistoryNoticeProps): string | undefined {
  const { data: history, error } = query;
  if (isHistoryMissing(query)) {
    const cause = error ? describeError(error).message : new IndexerError('down').message;
    return `${what.charAt(0).toUpperCase()}${what.slice(1)} cannot be shown. ${cause}`;
  }
  if (error) return `${describeError(error).message} This may be out of date.`;
  if (history?.indexerError) {
    const { isBehind, hasGap } = history.sync;
    const reach = isBehind || hasGap ? 'part of the last 12 hours' : 'about the last 12 hours';
    return `${history.indexerError.message} This covers only ${reach}.`;
  }
  if (history?.sync.isBehind)
    return 'The history service is behind, so the latest changes may be missing.';
  if (history?.sync.hasGap)
    return 'The history service missed a period, so this may be incomplete.';
  return undefined;
}

/** Says what is missing from a history query's answer. Renders nothing when nothing is. */
export function HistoryNotice(props: HistoryNoticeProps): ReactNode {
  const shortfall = describeShortfall(props);
  return shortfall && <Notice tone="neutral">{shortfall}</Notice>;
}

interface HistoryViewProps<T> extends HistoryNoticeProps {
  query: UseQueryResult<History<T>>;
  /** Give one of the content's size, so that nothing moves when it arrives. */
  loading?: ReactNode;
  /** What the contracts can offer instead, shown when there is no history at all. */
  fallback?: ReactNode;
  children: (data: T) => ReactNode;
}

/** History, as much as there is, with a word on what is missing. */
export function HistoryView<T>({
  query,
  what,
  loading = <SkeletonBlock />,
  fallback,
  children,
}: HistoryViewProps<T>): ReactNode {
  if (!query.data && !isHistoryMissing(query)) return loading;
  return (
    <Stack>
      <HistoryNotice query={query} what={what} />
      {query.data && !isHistoryMissing(query) ? children(query.data.data) : fallback}
    </Stack>
  );
}
