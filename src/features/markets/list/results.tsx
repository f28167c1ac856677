import { SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Slice } from '#client/calls/pages.ts';
import type { ShownPool } from '#client/markets/shown.ts';
import { LinkButton } from '#ui/controls/button.tsx';
import { Pager } from '#ui/controls/pager.tsx';
import { EmptyState } from '#ui/feedback/states.tsx';
import { Stack } from '#ui/layout/layout.tsx';
import { Text } from '#ui/text/text.tsx';
import { PoolGrid, PoolGridSkeleton } from './pool-card.tsx';

export const PAGE_SIZE = 24;

export interface Paging {
  page: number;
  onPage: (page: number, isCorrection?: boolean) => void;
}

export const sliceOf = ({ page }: Paging): Slice => ({
  offset: (page - 1) * PAGE_SIZE,
  limit: PAGE_SIZE,
});

export const loading = <PoolGridSkeleton count={6} />;

interface ResultsProps extends Paging {
  pools: ShownPool[];
  pageCount: number;
  summary: string;
}

export function Results({ pools, summary, ...pager }: ResultsProps): ReactNode {
  return (
    <Stack gap={3}>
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
