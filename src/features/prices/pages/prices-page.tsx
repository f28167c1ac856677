import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { SANDBOX_PASSPHRASE } from '#client/config.ts';
import { useUrlFilters } from '#ui/controls/use-url-filters.ts';
import { Notice } from '#ui/feedback/notice.tsx';
import { Segmented } from '#ui/fields/choices.tsx';
import { Grid } from '#ui/layout/layout.tsx';
import { Page } from '#ui/layout/page.tsx';
import { Text } from '#ui/text/text.tsx';
import { PairCard } from '../parts/pair-card.tsx';
import { NoOracles } from '../parts/pair-parts.tsx';
import { RANGE_NAMES, ranges } from '../parts/price-history.tsx';

export function PricesPage(): ReactNode {
  const { config } = useChain();
  const { filters, setFilters } = useUrlFilters({ range: RANGE_NAMES });
  const oracles = Object.entries(config.oracles);
  if (oracles.length === 0) {
    return (
      <Page title="Prices">
        <NoOracles />
      </Page>
    );
  }
  return (
    <Page
      title="Prices"
      description="The feeds that decide price pools and put dollar values beside amounts."
      actions={
        <Segmented
          label="History shown"
          hideLabel
          options={RANGE_NAMES.map((value) => ({ value, label: ranges[value].label }))}
          value={filters.range}
          onChange={(range) => setFilters({ range })}
        />
      }
    >
      {config.networkPassphrase === SANDBOX_PASSPHRASE && (
        <Notice title="These prices are simulated.">
          The sandbox makes them up, and they follow no real market.
        </Notice>
      )}
      <Grid min={26} stretch>
        {oracles.map(([name, address]) => (
          <PairCard key={name} name={name} address={address} range={filters.range} />
        ))}
      </Grid>
      <Text size="sm" tone="muted">
        A relayer, whom the admin appoints, posts one price a period. You trust it to post the true
        one, but it cannot change a price or fill in a period that it missed. After two periods
        without a price the feed is stale, and dollar values are hidden.
      </Text>
    </Page>
  );
}
