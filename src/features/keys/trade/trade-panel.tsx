import type { ReactNode } from 'react';
import { Tabs } from '#ui/controls/tabs.tsx';
import { useUrlFilters } from '#ui/controls/use-url-filters.ts';
import { Card } from '#ui/layout/card.tsx';
import type { CreatorContext } from '../parts/with-creator.tsx';
import { TipForm } from '../tips/tip-form.tsx';
import { useSlippageInput } from './slippage.tsx';
import { TradeForm } from './trade-form.tsx';

const ACTIONS = [
  { value: 'buy', label: 'Buy' },
  { value: 'sell', label: 'Sell' },
  { value: 'tip', label: 'Tip' },
] as const;

export function TradePanel({ creator, overview }: CreatorContext): ReactNode {
  const { filters, setFilters } = useUrlFilters({ action: ['buy', 'sell', 'tip'] });
  const slippage = useSlippageInput();
  const side = filters.action === 'buy' ? 'Buy' : 'Sell';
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
          <TradeForm
            key={side}
            side={side}
            creator={creator}
            overview={overview}
            slippage={slippage}
          />
        )}
      </Tabs>
    </Card>
  );
}
