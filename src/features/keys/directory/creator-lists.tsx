import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { indexerQuery } from '#chain/queries/history.ts';
import { HistoryView } from '#chain/views/history-view.tsx';
import { QueryView } from '#chain/views/query-view.tsx';
import type { creatorSorts } from '#client/indexer/params.ts';
import type { Page } from '#client/indexer/replies.ts';
import { parseWho } from '#client/input/who.ts';
import { LinkButton } from '#ui/controls/button.tsx';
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
  /** See `CreatorGrid`. */
  explains?: boolean;
}

function PagedGrid({
  items,
  total,
  page,
  onPage,
  explains,
}: Page<CreatorSummary> & Paged): ReactNode {
  if (total === 0) return <NoCreators />;
  return (
    <Stack>
      <CreatorGrid creators={items} explains={explains} />
      <Pager
        label="Creators"
        page={page}
        pageCount={Math.ceil(total / PAGE_SIZE)}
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
function ExactMatch({ search }: { search: string }): ReactNode {
  const parsed = parseWho(search);
  const who = parsed.ok ? parsed.value : '';
  const query = useQuery({ ...creatorQuery(useChain(), who), enabled: parsed.ok });
  const noMatch = <NoMatch>For now, only a whole handle or address can be looked up.</NoMatch>;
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
  const who = parseWho(search);
  const query = useQuery({
    ...indexerQuery(useChain(), 'creators', {
      search: who.ok ? who.value : search,
      sort,
      offset: (paged.page - 1) * PAGE_SIZE,
      limit: PAGE_SIZE,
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
      fallback={search === '' ? unsorted : <ExactMatch search={search} />}
    >
      {(found) =>
        found.total === 0 && search !== '' ? (
          <NoMatch>Try part of a handle or a name, an address, or a link to their page.</NoMatch>
        ) : (
          <PagedGrid {...found} {...paged} />
        )
      }
    </HistoryView>
  );
}
