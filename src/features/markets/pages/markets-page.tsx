import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Navigate, useLocation } from 'react-router';
import { LinkButton } from '#ui/controls/button.tsx';
import { useUrlFilters } from '#ui/controls/use-url-filters.ts';
import { Stack } from '#ui/layout/layout.tsx';
import { Page } from '#ui/layout/page.tsx';
import { FilterBar } from '../list/filter-bar.tsx';
import { FILTERS, toSearch } from '../list/filters.ts';
import { NewestPools } from '../list/newest-pools.tsx';
import { SearchedPools } from '../list/searched-pools.tsx';
import { parsePoolId, pathMeantBy } from '../paths.ts';

export function MarketsPage(): ReactNode {
  const { filters, setFilters, page, setPage } = useUrlFilters(FILTERS);
  const search = toSearch(filters);
  const meant = pathMeantBy(useLocation());
  if (meant) return <Navigate to={meant} replace />;
  return (
    <Page
      title="Pools"
      description="Pick an outcome. Winners share the pot."
      tools={
        <LinkButton to="/markets/new" variant="ghost" size="sm" icon={Plus}>
          Create a pool
        </LinkButton>
      }
    >
      <Stack gap={3}>
        <FilterBar filters={filters} onChange={setFilters} />
        {search ? (
          <SearchedPools
            search={search}
            named={parsePoolId(filters.q)}
            page={page}
            onPage={setPage}
          />
        ) : (
          <NewestPools page={page} onPage={setPage} />
        )}
      </Stack>
    </Page>
  );
}
