import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { indexerQuery } from '#chain/queries/history.ts';
import { isHistoryMissing } from '#chain/views/history-view.tsx';
import { QueryView } from '#chain/views/query-view.tsx';
import { Section } from '#ui/layout/page.tsx';
import {
  CreatorGrid,
  CreatorGridSkeleton,
  type CreatorSummary,
  summarise,
} from '../directory/creator-grid.tsx';
import { LaunchLink, NoCreators } from '../directory/launch-link.tsx';
import { newestCreatorsQuery } from '../queries.ts';

const COUNT = 3;

function show(creators: CreatorSummary[]): ReactNode {
  if (creators.length === 0) return <NoCreators action={<LaunchLink />} />;
  return <CreatorGrid creators={creators} />;
}

/** The latest traded, or the newest where there is no history to say which those are. */
export function ActiveCreators(): ReactNode {
  const chain = useChain();
  const traded = useQuery(indexerQuery(chain, 'creators', { sort: 'traded', limit: COUNT }));
  const isMissing = isHistoryMissing(traded);
  const newest = useQuery({ ...newestCreatorsQuery(chain, 0, COUNT), enabled: isMissing });
  const loading = <CreatorGridSkeleton count={COUNT} />;
  return (
    <Section
      title={isMissing ? 'Newest creators' : 'Active creators'}
      more={{ to: '/creators', label: 'All creators' }}
    >
      {isMissing ? (
        <QueryView query={newest} loading={loading}>
          {({ items }) => show(items.map(summarise))}
        </QueryView>
      ) : (
        <QueryView query={traded} loading={loading}>
          {({ data }) => show(data.items)}
        </QueryView>
      )}
    </Section>
  );
}
