import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { LinkButton } from '#ui/controls/button.tsx';
import { useUrlFilters } from '#ui/controls/use-url-filters.ts';
import { Stack } from '#ui/layout/layout.tsx';
import { Page } from '#ui/layout/page.tsx';
import { FilterBar } from '../list/filter-bar.tsx';
import { FILTERS, toSearch } from '../list/filters.ts';
import { NewestPools } from '../list/newest-pools.tsx';
import { SearchedPools } from '../list/searched-pools.tsx';

export function MarketsPage(): ReactNode {
  const { filters, setFilters, page, setPage } = useUrlFilters(FILTERS);
  const search = toSearch(filters);
  return (
    <Page
      title="Markets"
      description="Pick a pool and stake on an outcome. Those who are right share the pot."
      actions={
        <LinkButton to="/markets/new" variant="primary" icon={Plus}>
          Create a pool
        </LinkButton>
      }
    >
      <Stack gap={2}>
        <FilterBar filters={filters} onChange={setFilters} />
        {search ? (
          <SearchedPools search={search} page={page} onPage={setPage} />
        ) : (
          <NewestPools page={page} onPage={setPage} />
        )}
      </Stack>
    </Page>
  );
}
