// Three sources for one grid: the contract's own pages, the indexer's search, and a search of the
// contract's pages when there is no indexer. What a card shows always comes from the contract.
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { SearchX } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useChain } from '#chain/context.ts';
import { useLedgerTime } from '#chain/ledger-time.ts';
import { indexerQuery } from '#chain/queries/history.ts';
import { HistoryView } from '#chain/views/history-view.tsx';
import { QueryView } from '#chain/views/query-view.tsx';
import type { Slice } from '#client/calls/pages.ts';
import type { Pool } from '#client/generated/markets.ts';
import type { ShownPool } from '#client/markets/shown.ts';
import { Button, LinkButton } from '#ui/controls/button.tsx';
import { Pager } from '#ui/controls/pager.tsx';
import { EmptyState } from '#ui/feedback/states.tsx';
import { Row, Stack } from '#ui/layout/layout.tsx';
import { Text } from '#ui/text/text.tsx';
import { countOf } from '../wording.ts';
import { type Search, searchAmong } from './filters.ts';
import { PoolGrid, PoolGridSkeleton } from './pool-card.tsx';
import { newestPoolsQuery, poolsByIdQuery, scannedPoolsQuery } from './queries.ts';

const PAGE_SIZE = 24;
/** Pools searched at a time without the indexer. */
const SCAN_SIZE = 500;

interface Paging {
  page: number;
  onPage: (page: number) => void;
}

const sliceOf = ({ page }: Paging): Slice => ({ offset: (page - 1) * PAGE_SIZE, limit: PAGE_SIZE });

const loading = <PoolGridSkeleton count={6} />;

interface ResultsProps extends Paging {
  pools: ShownPool[];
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

/** A page of what a search found, as the contract has it now. */
function Found({
  ids,
  total,
  reach = '',
  ...paging
}: Paging & { ids: bigint[]; total: number; reach?: string }): ReactNode {
  const pools = useQuery({ ...poolsByIdQuery(useChain(), ids), placeholderData: keepPreviousData });
  return (
    <QueryView query={pools} loading={loading}>
      {(items) => (
        <Results
          {...paging}
          // An indexer that is behind may not know of a hiding yet.
          pools={items.filter(({ isHidden }) => !isHidden)}
          pageCount={Math.ceil(total / PAGE_SIZE)}
          summary={`${countOf(total, 'pool')} found${reach}`}
        />
      )}
    </QueryView>
  );
}

export function SearchedPools({ search, ...paging }: Paging & { search: Search }): ReactNode {
  const found = useQuery({
    ...indexerQuery(useChain(), 'pools', { ...search, ...sliceOf(paging) }),
    placeholderData: keepPreviousData,
  });
  return (
    <HistoryView
      query={found}
      what="A search of all pools at once"
      loading={loading}
      fallback={<ScannedPools search={search} {...paging} />}
    >
      {({ items, total }) => <Found ids={items.map(({ id }) => id)} total={total} {...paging} />}
    </HistoryView>
  );
}

function ScannedPools({ search, ...paging }: Paging & { search: Search }): ReactNode {
  const chain = useChain();
  const [count, setCount] = useState(SCAN_SIZE);
  const scanned = useQuery({
    ...scannedPoolsQuery(chain, count),
    placeholderData: keepPreviousData,
  });
  const now = useLedgerTime(5);
  const { offset, limit } = sliceOf(paging);
  return (
    <QueryView query={scanned} loading={loading}>
      {({ items, total_count }) => {
        if (now === undefined) return loading;
        const ids = searchAmong(items, search, now, chain.nativeToken).map(
          ({ pool_id }) => pool_id,
        );
        const isWhole = items.length === total_count;
        const reach = isWhole
          ? ''
          : ` among the newest ${items.length.toLocaleString()} of ${total_count.toLocaleString()}`;
        return (
          <>
            <Found
              ids={ids.slice(offset, offset + limit)}
              total={ids.length}
              reach={reach}
              {...paging}
            />
            {!isWhole && (
              <Row>
                <Button
                  busy={scanned.isPlaceholderData}
                  onClick={() => setCount(count + SCAN_SIZE)}
                >
                  Search older pools too
                </Button>
              </Row>
            )}
          </>
        );
      }}
    </QueryView>
  );
}
