import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { QueryView } from '#chain/views/query-view.tsx';
import { countOf } from '#client/count-of.ts';
import type { Pool } from '#client/generated/markets.ts';
import { EmptyState } from '#ui/feedback/states.tsx';
import { newestPoolsQuery } from './queries.ts';
import { loading, PAGE_SIZE, type Paging, Results, sliceOf } from './results.tsx';

const isActive = ({ status }: Pool): number => Number(status === 'Active');

/** Within each page, the pools that are open come first. */
export function NewestPools(paging: Paging): ReactNode {
  const newest = useQuery({
    ...newestPoolsQuery(useChain(), sliceOf(paging)),
    placeholderData: keepPreviousData,
  });
  return (
    <QueryView query={newest} loading={loading}>
      {({ items, total_count }) =>
        total_count === 0 ? (
          <EmptyState title="No pools yet">Anyone can open the first.</EmptyState>
        ) : (
          <Results
            {...paging}
            pools={items.toSorted((a, b) => isActive(b) - isActive(a))}
            pageCount={Math.ceil(total_count / PAGE_SIZE)}
            summary={countOf(total_count, 'pool')}
          />
        )
      }
    </QueryView>
  );
}
