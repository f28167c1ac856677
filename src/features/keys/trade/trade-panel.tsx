import type { ReactNode } from 'react';
import { Tabs } from '#ui/controls/tabs.tsx';
import { useUrlFilters } from '#ui/controls/use-url-filters.ts';
import { Tinted } from '#ui/data/avatar.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { Card } from '#ui/layout/card.tsx';
import { onDemand } from '#ui/on-demand.tsx';
import { PriceHeadline } from '../creator/price-headline.tsx';
import type { CreatorContext } from '../parts/with-creator.tsx';
import { TradeForm } from './trade-form.tsx';

const TipForm = onDemand(async () => (await import('../tips/tip-form.tsx')).TipForm, {
  loading: <SkeletonBlock height={14} />,
});

const ACTIONS = [
  { value: 'buy', label: 'Buy' },
  { value: 'sell', label: 'Sell' },
  { value: 'tip', label: 'Tip' },
] as const;

export function TradePanel({ creator, overview }: CreatorContext): ReactNode {
  const { filters, setFilters } = useUrlFilters({ action: ['buy', 'sell', 'tip'] });
  // For a hidden creator, only the way out is offered.
  const actions = ACTIONS.filter(({ value }) => !creator.isHidden || value === 'sell');
  const action = creator.isHidden ? 'sell' : filters.action;
  const side = action === 'buy' ? 'Buy' : 'Sell';
  return (
    <Tinted seed={creator.creator}>
      <Card>
        <PriceHeadline creator={creator} />
        <Tabs
          label="Action"
          tabs={actions}
          value={action}
          onChange={(next) => setFilters({ action: next })}
        >
          {action === 'tip' ? (
            <TipForm creator={creator} />
          ) : (
            <TradeForm key={side} side={side} creator={creator} overview={overview} />
          )}
        </Tabs>
      </Card>
    </Tinted>
  );
}
