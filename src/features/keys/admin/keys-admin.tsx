import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '../../../chain/context.ts';
import { QueryView } from '../../../chain/query-view.tsx';
import { Grid, Stack } from '../../../ui/layout.tsx';
import { SkeletonBlock } from '../../../ui/skeleton.tsx';
import { PauseCard } from '../../../wallet/pause-card.tsx';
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
