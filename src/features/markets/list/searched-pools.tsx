// The indexer's search, or a search of the contract's pages when there is no indexer. What a card
// shows always comes from the contract.
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useChain } from '#chain/context.ts';
import { useLedgerTime } from '#chain/ledger-time.ts';
import { indexerQuery } from '#chain/queries/history.ts';
import { HistoryView } from '#chain/views/history-view.tsx';
import { QueryView } from '#chain/views/query-view.tsx';
import { countOf } from '#client/count-of.ts';
import type { ShownPool } from '#client/markets/shown.ts';
import { Button } from '#ui/controls/button.tsx';
import { Row } from '#ui/layout/layout.tsx';
import { type Search, searchAmong } from './filters.ts';
import { namedPoolQuery, poolsByIdQuery, scannedPoolsQuery } from './queries.ts';
import { loading, PAGE_SIZE, type Paging, Results, sliceOf } from './results.tsx';

/** Pools searched at a time without the indexer. */
const SCAN_SIZE = 500;

interface FoundProps extends Paging {
  ids: bigint[];
  total: number;
  /** The pool that the words name by its number or link. It leads the first page. */
  named: bigint | undefined;
  reach?: string;
}

type SearchProps = Paging & Pick<FoundProps, 'named'> & { search: Search };

/** A page of what a search found, as the contract has it now. */
function Found({ ids, total, named, reach = '', ...paging }: FoundProps): ReactNode {
  const chain = useChain();
  const pools = useQuery({ ...poolsByIdQuery(chain, ids), placeholderData: keepPreviousData });
  const byNumber = useQuery({
    ...namedPoolQuery(chain, paging.page === 1 ? named : undefined),
    placeholderData: keepPreviousData,
  });
  const results = (first: ShownPool[], items: ShownPool[]): ReactNode => {
    const added = first.filter(({ pool_id, isHidden }) => !isHidden && !ids.includes(pool_id));
    const unique = new Map([...first, ...items].map((pool) => [pool.pool_id, pool]));
    return (
      <Results
        {...paging}
        // An indexer that is behind may not know of a hiding yet.
        pools={[...unique.values()].filter(({ isHidden }) => !isHidden)}
        pageCount={Math.ceil(total / PAGE_SIZE)}
        summary={`${countOf(total + added.length, 'pool')} found${reach}`}
      />
    );
  };
  return (
    <QueryView query={byNumber} loading={loading}>
      {(first) => (
        <QueryView query={pools} loading={loading}>
          {(items) => results(first, items)}
        </QueryView>
      )}
    </QueryView>
  );
}

export function SearchedPools({ search, ...paging }: SearchProps): ReactNode {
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

function ScannedPools({ search, ...paging }: SearchProps): ReactNode {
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
