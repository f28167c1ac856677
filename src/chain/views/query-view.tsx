import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { describeError } from '#client/errors/errors.ts';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { ErrorState } from '#ui/feedback/states.tsx';
import { Text } from '#ui/text/text.tsx';

interface QueryViewProps<T> {
  /** The result of `useQuery`. */
  query: UseQueryResult<T>;
  /** Give one of the content's size, so that nothing moves when it arrives. */
  loading?: ReactNode;
  children: (data: T) => ReactNode;
}

/** Loading, failed or loaded. When a refresh fails, the last answer stays and is marked as old. */
export function QueryView<T>({
  query,
  loading = <SkeletonBlock />,
  children,
}: QueryViewProps<T>): ReactNode {
  if (query.data !== undefined) {
    return (
      <>
        {query.isError && (
          <Text size="sm" tone="warning">
            These are the last known values. They could not be refreshed.
          </Text>
        )}
        {children(query.data)}
      </>
    );
  }
  if (!query.isError) return loading;
  return (
    <ErrorState onRetry={() => void query.refetch()}>
      {describeError(query.error).message}
    </ErrorState>
  );
}
