import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { indexerQuery } from '#chain/queries/history.ts';
import { HistoryView } from '#chain/views/history-view.tsx';
import { QueryView } from '#chain/views/query-view.tsx';
import { countTo, type creatorSorts } from '#client/indexer/params.ts';
import type { Page } from '#client/indexer/replies.ts';
import { parseHandle } from '#client/input/handle.ts';
import { Button, LinkButton } from '#ui/controls/button.tsx';
import { Pager } from '#ui/controls/pager.tsx';
import { EmptyState } from '#ui/feedback/states.tsx';
import { Stack } from '#ui/layout/layout.tsx';
import { Text } from '#ui/text/text.tsx';
import { creatorQuery, newestCreatorsQuery } from '../queries.ts';
import {
  CreatorGrid,
  CreatorGridSkeleton,
  type CreatorSummary,
  summarise,
} from './creator-grid.tsx';
import { NoCreators } from './launch-link.tsx';

const PAGE_SIZE = 24;
const loading = <CreatorGridSkeleton count={6} />;

export type CreatorSort = (typeof creatorSorts)[number];

interface Paged {
  page: number;
  onPage: (page: number) => void;
}

function PagedGrid({ items, total, page, onPage }: Page<CreatorSummary> & Paged): ReactNode {
  const hasMore = total === countTo((page - 1) * PAGE_SIZE);
  if (total === 0) return <NoCreators />;
  if (items.length === 0) {
    const back = <Button onClick={() => onPage(1)}>Go to the first page</Button>;
    return <EmptyState title="This page is past the end of the list" action={back} />;
  }
  return (
    <Stack>
      <CreatorGrid creators={items} />
      <Pager
        label="Creators"
        page={page}
        {...(hasMore ? { hasNext: true } : { pageCount: Math.ceil(total / PAGE_SIZE) })}
        onPage={onPage}
      />
    </Stack>
  );
}

function NoMatch({ children }: { children: string }): ReactNode {
  const clear = <LinkButton to="/creators">Show all creators</LinkButton>;
  return (
    <EmptyState icon={SearchX} title="No creator matches" action={clear}>
      {children}
    </EmptyState>
  );
}

/** The contract's own order, which needs no indexer. */
export function NewestCreators(paged: Paged): ReactNode {
  const query = useQuery({
    ...newestCreatorsQuery(useChain(), (paged.page - 1) * PAGE_SIZE, PAGE_SIZE),
    placeholderData: keepPreviousData,
  });
  return (
    <QueryView query={query} loading={loading}>
      {({ items, total_count }) => (
        <PagedGrid items={items.map(summarise)} total={total_count} {...paged} />
      )}
    </QueryView>
  );
}

/** All the searching that the contract can do. */
function ExactHandle({ search }: { search: string }): ReactNode {
  const parsed = parseHandle(search);
  const handle = parsed.ok ? parsed.value : '';
  const query = useQuery({ ...creatorQuery(useChain(), handle), enabled: parsed.ok });
  const noMatch = <NoMatch>For now, only a whole handle can be looked up.</NoMatch>;
  if (!parsed.ok) return noMatch;
  return (
    <QueryView query={query} loading={<CreatorGridSkeleton count={1} />}>
      {(creator) =>
        creator && !creator.isHidden ? <CreatorGrid creators={[summarise(creator)]} /> : noMatch
      }
    </QueryView>
  );
}

interface FoundCreatorsProps extends Paged {
  search: string;
  sort: CreatorSort;
}

export function FoundCreators({ search, sort, ...paged }: FoundCreatorsProps): ReactNode {
  const query = useQuery({
    ...indexerQuery(useChain(), 'creators', {
      // Handles are shown with an at sign and stored without.
      search: search.replace(/^@/, ''),
      sort,
      offset: (paged.page - 1) * PAGE_SIZE,
      limit: PAGE_SIZE,
      countTo: countTo((paged.page - 1) * PAGE_SIZE),
    }),
    placeholderData: keepPreviousData,
  });
  const unsorted = (
    <>
      <Text size="sm" tone="muted">
        Showing the newest first instead.
      </Text>
      <NewestCreators {...paged} />
    </>
  );
  return (
    <HistoryView
      query={query}
      what={search === '' ? 'This order' : 'Full search results'}
      loading={loading}
      fallback={search === '' ? unsorted : <ExactHandle search={search} />}
    >
      {(found) =>
        found.total === 0 && search !== '' ? (
          <NoMatch>Try part of a handle or a name.</NoMatch>
        ) : (
          <PagedGrid {...found} {...paged} />
        )
      }
    </HistoryView>
  );
}
