import { useQuery } from '@tanstack/react-query';
import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useChain } from '#chain/context.ts';
import { QueryView } from '#chain/views/query-view.tsx';
import { LinkButton } from '#ui/controls/button.tsx';
import { Pager } from '#ui/controls/pager.tsx';
import { EmptyState } from '#ui/feedback/states.tsx';
import { Section } from '#ui/layout/page.tsx';
import { useAccount } from '#wallet/context.ts';
import { PoolGrid, PoolGridSkeleton } from '../list/pool-card.tsx';
import { creatorPoolsQuery } from '../list/queries.ts';

export const PAGE_SIZE = 6;

export function CreatorPools({ creator }: { creator: string }): ReactNode {
  const [page, setPage] = useState(1);
  const slice = { offset: (page - 1) * PAGE_SIZE, limit: PAGE_SIZE };
  const pools = useQuery(creatorPoolsQuery(useChain(), creator, slice));
  const create = useAccount() === creator && (
    <LinkButton to="/markets/new" size="sm" icon={Plus}>
      Create a pool
    </LinkButton>
  );
  return (
    <Section title="Pools" actions={create}>
      <QueryView query={pools} loading={<PoolGridSkeleton count={1} />}>
        {({ items, total_count }) =>
          total_count === 0 ? (
            <EmptyState title="No pools yet">
              Pools that this creator opens appear here. They can be for key holders only.
            </EmptyState>
          ) : (
            <>
              <PoolGrid pools={items} />
              <Pager
                label="Pools"
                page={page}
                onPage={setPage}
                pageCount={Math.ceil(total_count / PAGE_SIZE)}
              />
            </>
          )
        }
      </QueryView>
    </Section>
  );
}
