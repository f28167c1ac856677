import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { QueryView } from '#chain/views/query-view.tsx';
import { PauseCard } from '#staff/pause-card.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { Grid, Stack } from '#ui/layout/layout.tsx';
import { overviewQuery } from '../queries.ts';
import { ProtocolEarningsCard } from './protocol-earnings-card.tsx';
import { TermsCard } from './terms-card.tsx';

export function KeysAdmin(): ReactNode {
  const query = useQuery(overviewQuery(useChain()));
  return (
    <QueryView query={query} loading={<SkeletonBlock height={32} />}>
      {(overview) => (
        <Stack>
          <TermsCard config={overview.config} token={overview.token} />
          <ProtocolEarningsCard {...overview} />
          <Grid stretch>
            <PauseCard contract="keys" title="Buying keys" stops="buys" />
            <PauseCard contract="donations" title="Tips" stops="new tips" />
          </Grid>
        </Stack>
      )}
    </QueryView>
  );
}
