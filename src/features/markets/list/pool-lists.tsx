// Three sources for one grid: the contract's own pages, the indexer's search, and a search of the
// contract's pages when there is no indexer. What a card shows always comes from the contract.
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { useLedgerTime } from '#chain/ledger-time.ts';
import { indexerQuery } from '#chain/queries/history.ts';
import { HistoryView } from '#chain/views/history-view.tsx';
import { QueryView } from '#chain/views/query-view.tsx';
import type { Pool } from '#client/generated/markets.ts';
import { LinkButton } from '#ui/controls/button.tsx';
import { Pager } from '#ui/controls/pager.tsx';
import { EmptyState } from '#ui/feedback/states.tsx';
import { Stack } from '#ui/layout/layout.tsx';
import { Text } from '#ui/text/text.tsx';
import { newestPoolsQuery, poolsByIdQuery } from '../queries.ts';
import { countOf } from '../wording.ts';
import { type Search, searchAmong } from './filters.ts';
import { PoolGrid, PoolGridSkeleton } from './pool-card.tsx';

const PAGE_SIZE = 24;
/** Pools searched at a time without the indexer. */
const SCAN_SIZE = 100;

interface Paging {
  page: number;
  onPage: (page: number) => void;
}

const loading = <PoolGridSkeleton count={6} />;

interface ResultsProps extends Paging {
  pools: Pool[];
  pageCount: number;
  summary: string;
}

function Results({ pools, summary, ...pager }: ResultsProps): ReactNode {
  return (
    <Stack>
      <output>
        <Text as="span" size="sm" tone="muted">
          {summary}
        </Text>
      </output>
      {pools.length > 0 ? (
        <PoolGrid pools={pools} />
      ) : (
        <EmptyState
          title="No pools here"
          icon={SearchX}
          action={<LinkButton to="/markets">Show all pools</LinkButton>}
        >
          Try other words, or fewer filters.
        </EmptyState>
      )}
      <Pager label="Pools" {...pager} />
    </Stack>
  );
}

const isActive = ({ status }: Pool): number => Number(status === 'Active');

/** Within each page, the pools that are open come first. */
export function NewestPools(paging: Paging): ReactNode {
  const newest = useQuery({
    ...newestPoolsQuery(useChain(), paging.page, PAGE_SIZE),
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

export function SearchedPools({ search, ...paging }: Paging & { search: Search }): ReactNode {
  const chain = useChain();
  const params = { ...search, offset: (paging.page - 1) * PAGE_SIZE, limit: PAGE_SIZE };
  const found = useQuery({
    ...indexerQuery(chain, 'pools', params),
    placeholderData: keepPreviousData,
  });
  const ids = found.data?.data.items.map(({ id }) => id);
  const pools = useQuery({
    ...poolsByIdQuery(chain, ids ?? []),
    enabled: ids !== undefined,
    placeholderData: keepPreviousData,
  });
  return (
    <HistoryView
      query={found}
      what="A search of all pools at once"
      loading={loading}
      fallback={<ScannedPools search={search} {...paging} />}
    >
      {({ total }) => (
        <QueryView query={pools} loading={loading}>
          {(items) => (
            <Results
              {...paging}
              pools={items}
              pageCount={Math.ceil(total / PAGE_SIZE)}
              summary={`${countOf(total, 'pool')} found`}
            />
          )}
        </QueryView>
      )}
    </HistoryView>
  );
}

function ScannedPools({ search, ...paging }: Paging & { search: Search }): ReactNode {
  const chain = useChain();
  const scanned = useQuery(newestPoolsQuery(chain, paging.page, SCAN_SIZE));
  const now = useLedgerTime(5);
  return (
    <QueryView query={scanned} loading={loading}>
      {({ items, total_count }) => {
        if (now === undefined) return loading;
        const pools = searchAmong(items, search, now, chain.nativeToken);
        const reach =
          items.length === total_count
            ? ''
            : ` among ${items.length} of the ${total_count.toLocaleString()}. Each page searches older ones.`;
        return (
          <Results
            {...paging}
            pools={pools}
            pageCount={Math.ceil(total_count / SCAN_SIZE)}
            summary={`${countOf(pools.length, 'pool')} found${reach}`}
          />
        );
      }}
    </QueryView>
  );
}
