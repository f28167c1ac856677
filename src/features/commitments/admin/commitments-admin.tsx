import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { useKnownTokens } from '#chain/queries/listed-tokens.ts';
import { QueryView } from '#chain/views/query-view.tsx';
import { ShortfallNotice } from '#chain/views/shortfall-notice.tsx';
import { CONTRACT_PAGE_SIZE } from '#client/calls/pages.ts';
import { SANDBOX_PASSPHRASE } from '#client/config.ts';
import { PauseCard } from '#staff/pause-card.tsx';
import { useUrlFilters } from '#ui/controls/use-url-filters.ts';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { Segmented } from '#ui/fields/choices.tsx';
import { Card } from '#ui/layout/card.tsx';
import { Grid, Row, Stack } from '#ui/layout/layout.tsx';
import { overviewQuery } from '../queries.ts';
import { AllocationDesk } from './allocation-desk.tsx';
import { DemoVaultCard } from './demo-vault-card.tsx';
import { TreasuryForm, YieldFeeForm } from './fee-settings.tsx';
import { TotalsTable } from './totals-table.tsx';

function Settings(): ReactNode {
  const tokens = useKnownTokens().slice(0, CONTRACT_PAGE_SIZE);
  const query = useQuery(overviewQuery(useChain(), tokens));
  return (
    <QueryView query={query} loading={<SkeletonBlock height={32} />}>
      {({ config, totals }) => (
        <>
          <Card
            title="Totals"
            description="Anyone may withdraw fees and penalties, and they go to the treasury."
          >
            <ShortfallNotice contract="commitments" tokens={tokens} />
            <TotalsTable tokens={tokens} totals={totals} />
          </Card>
          <Card title="Fee and treasury">
            <Grid gap={6} stretch>
              <YieldFeeForm current={config.yield_fee_bps} />
              <TreasuryForm current={config.treasury} />
            </Grid>
          </Card>
          <PauseCard contract="commitments" stops="new commitments and allocations" />
        </>
      )}
    </QueryView>
  );
}

export function CommitmentsAdmin(): ReactNode {
  const { config } = useChain();
  const { filters, setFilters } = useUrlFilters({ view: ['allocations', 'settings', 'vault'] });
  const demoVault = config.networkPassphrase === SANDBOX_PASSPHRASE ? config.vaults.XLM : undefined;
  const views = [
    { value: 'allocations', label: 'Allocations', panel: <AllocationDesk /> },
    { value: 'settings', label: 'Settings', panel: <Settings /> },
    ...(demoVault
      ? [
          {
            value: 'vault',
            label: 'Demo vault',
            panel: <DemoVaultCard vault={demoVault} />,
          } as const,
        ]
      : []),
  ] as const;
  const { value, panel } = views.find((view) => view.value === filters.view) ?? views[0];
  return (
    <Stack gap={5}>
      <Row>
        <Segmented
          label="Show"
          hideLabel
          options={views}
          value={value}
          onChange={(view) => setFilters({ view })}
        />
      </Row>
      {panel}
    </Stack>
  );
}
