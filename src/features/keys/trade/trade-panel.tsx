import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '../../../chain/context.ts';
import { QueryView } from '../../../chain/query-view.tsx';
import type { CreatorView } from '../../../client/generated/keys.ts';
import { Card } from '../../../ui/card.tsx';
import { SkeletonBlock } from '../../../ui/skeleton.tsx';
import { Tabs } from '../../../ui/tabs.tsx';
import { useUrlFilters } from '../../../ui/use-url-filters.ts';
import { overviewQuery, useKeysToken } from '../queries.ts';
import { TipForm } from '../tips/tip-form.tsx';
import { useSlippageInput } from './slippage.tsx';
import { TradeForm } from './trade-form.tsx';

const ACTIONS = [
  { value: 'buy', label: 'Buy' },
  { value: 'sell', label: 'Sell' },
  { value: 'tip', label: 'Tip' },
] as const;

export function TradePanel({ creator }: { creator: CreatorView }): ReactNode {
  const { filters, setFilters } = useUrlFilters({ action: ['buy', 'sell', 'tip'] });
  const overview = useQuery(overviewQuery(useChain()));
  const token = useKeysToken();
  const slippage = useSlippageInput();
  const side = filters.action === 'buy' ? 'Buy' : 'Sell';
  const loading = <SkeletonBlock height={26} />;
  return (
    <Card>
      <Tabs
        label="Action"
        tabs={ACTIONS}
        value={filters.action}
        onChange={(action) => setFilters({ action })}
      >
        {filters.action === 'tip' ? (
          <TipForm creator={creator} />
        ) : (
          <QueryView query={overview} loading={loading}>
            {(data) =>
              token ? (
                <TradeForm key={side} overview={data} {...{ side, creator, token, slippage }} />
              ) : (
                loading
              )
            }
          </QueryView>
        )}
      </Tabs>
    </Card>
  );
}
