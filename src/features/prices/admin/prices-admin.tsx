import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { pairQuery } from '#chain/queries/prices.ts';
import { useRoles } from '#chain/queries/roles.ts';
import { QueryView } from '#chain/views/query-view.tsx';
import { Role } from '#client/access/roles.ts';
import { pairLabel } from '#client/prices/pairs.ts';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { EmptyState } from '#ui/feedback/states.tsx';
import { Card } from '#ui/layout/card.tsx';
import { Grid, Stack } from '#ui/layout/layout.tsx';
import { useAccount } from '#wallet/context.ts';
import { NoOracles, StalenessBadge } from '../parts/pair-parts.tsx';
import { IntervalForm } from './interval-form.tsx';
import { RelayerForm } from './relayer-form.tsx';

export function PricesAdmin(): ReactNode {
  const oracles = Object.entries(useChain().config.oracles);
  const roles = useRoles(useAccount());
  if (oracles.length === 0) return <NoOracles />;
  if (!roles) return <SkeletonBlock height={18} />;
  if (!roles.includes(Role.Admin)) {
    return <EmptyState title="Only the admin can change an oracle" />;
  }
  return (
    <Stack>
      {oracles.map(([name, address]) => (
        <OracleSettings key={name} name={name} address={address} />
      ))}
    </Stack>
  );
}

function OracleSettings({ name, address }: { name: string; address: string }): ReactNode {
  const query = useQuery(pairQuery(useChain(), address));
  return (
    <Card title={pairLabel(name)} actions={<StalenessBadge pair={query.data} />}>
      <QueryView query={query} loading={<SkeletonBlock height={11} />}>
        {(pair) => (
          <Grid gap={6} stretch>
            <RelayerForm pair={pair} />
            <IntervalForm pair={pair} />
          </Grid>
        )}
      </QueryView>
    </Card>
  );
}
