import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { LinkButton } from '#ui/controls/button.tsx';
import { useUrlFilters } from '#ui/controls/use-url-filters.ts';
import { Segmented } from '#ui/fields/choices.tsx';
import { Row, Stack } from '#ui/layout/layout.tsx';
import { parsePoolId } from '../paths.ts';
import { ManagePool } from './manage-pool.tsx';
import { AllPools } from './pool-tables.tsx';
import { Queue } from './queue.tsx';
import { Settings } from './settings.tsx';

const VIEWS = [
  { value: 'queue', label: 'Queue' },
  { value: 'all', label: 'All pools' },
  { value: 'settings', label: 'Settings' },
] as const;

export function MarketsAdmin(): ReactNode {
  const { filters, setFilters, page, setPage } = useUrlFilters({
    view: ['queue', 'all', 'settings'],
    pool: '',
  });
  const poolId = parsePoolId(filters.pool);
  if (poolId !== undefined) return <ManagePool key={poolId} poolId={poolId} />;
  return (
    <Stack>
      <Row justify="between">
        <Segmented
          label="View"
          hideLabel
          options={VIEWS}
          value={filters.view}
          onChange={(view) => setFilters({ view })}
        />
        <LinkButton to="/markets/new" icon={Plus}>
          Create a pool
        </LinkButton>
      </Row>
      {filters.view === 'queue' && <Queue />}
      {filters.view === 'all' && <AllPools page={page} onPage={setPage} />}
      {filters.view === 'settings' && <Settings />}
    </Stack>
  );
}
