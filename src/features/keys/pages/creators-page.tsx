import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { SearchField } from '#chain/fields/search-field.tsx';
import { ShortfallNotice } from '#chain/views/shortfall-notice.tsx';
import { creatorSorts } from '#client/indexer/params.ts';
import { useUrlFilters } from '#ui/controls/use-url-filters.ts';
import { SelectField } from '#ui/fields/select-field.tsx';
import { Stack, Toolbar } from '#ui/layout/layout.tsx';
import { Page } from '#ui/layout/page.tsx';
import { type CreatorSort, FoundCreators, NewestCreators } from '../directory/creator-lists.tsx';
import { LaunchLink } from '../directory/launch-link.tsx';
import { overviewQuery } from '../queries.ts';

const SORT_LABELS: Record<CreatorSort, string> = {
  newest: 'Newest',
  price: 'Highest price',
  volume: 'Most traded',
  holders: 'Most holders',
  traded: 'Latest trade',
};

export function CreatorsPage(): ReactNode {
  const { filters, setFilters, page, setPage } = useUrlFilters({ search: '', sort: creatorSorts });
  const { search, sort } = filters;
  // It names the token of the prices, so it should arrive with the list and not after it.
  const token = useQuery(overviewQuery(useChain())).data?.token;
  return (
    <Page
      title="Creators"
      description="Back someone by buying their keys. A key can always be sold back."
      tools={<LaunchLink variant="ghost" size="sm" />}
    >
      <Stack>
        <ShortfallNotice contract="keys" tokens={token ? [token.address] : []} />
        <Toolbar>
          <SearchField
            label="Search creators"
            placeholder="Search"
            value={search}
            onChange={(text) => setFilters({ search: text })}
          />
          <SelectField
            label="Sort by"
            hideLabel
            options={creatorSorts.map((value) => ({ value, label: SORT_LABELS[value] }))}
            value={sort}
            onChange={(choice) => setFilters({ sort: choice })}
          />
        </Toolbar>
        {search === '' && sort === 'newest' ? (
          <NewestCreators page={page} onPage={setPage} explains />
        ) : (
          <FoundCreators search={search} sort={sort} page={page} onPage={setPage} />
        )}
      </Stack>
    </Page>
  );
}
