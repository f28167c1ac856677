import type { ReactNode } from 'react';
import { useUrlFilters } from '#ui/controls/use-url-filters.ts';
import { Segmented } from '#ui/fields/choices.tsx';
import { Row, Stack } from '#ui/layout/layout.tsx';
import { LifetimeCard } from '../health/lifetime-card.tsx';
import { ProposalsCard } from '../health/proposals-card.tsx';
import { SolvencyCard } from '../health/solvency-card.tsx';

const VIEWS = [
  { value: 'solvency', label: 'Solvency' },
  { value: 'archival', label: 'Time to archival' },
] as const;

/** One at a time, since the second downloads every contract's code. */
export function HealthAdmin(): ReactNode {
  const { filters, setFilters } = useUrlFilters({ view: ['solvency', 'archival'] });
  return (
    <Stack gap={5}>
      <Row>
        <Segmented
          label="Show"
          hideLabel
          options={VIEWS}
          value={filters.view}
          onChange={(view) => setFilters({ view })}
        />
      </Row>
      {filters.view === 'solvency' ? (
        <>
          <SolvencyCard />
          <ProposalsCard />
        </>
      ) : (
        <LifetimeCard />
      )}
    </Stack>
  );
}
