import type { ReactNode } from 'react';
import type { CreatorView } from '#client/generated/keys.ts';
import { Tabs } from '#ui/controls/tabs.tsx';
import { useUrlFilters } from '#ui/controls/use-url-filters.ts';
import { Card } from '#ui/layout/card.tsx';
import { Holders } from './holders.tsx';
import { Trades } from './trades.tsx';

const LISTS = [
  { value: 'trades', label: 'Trades' },
  { value: 'holders', label: 'Top holders' },
] as const;

export function Lists({ creator }: { creator: CreatorView }): ReactNode {
  const { filters, setFilters } = useUrlFilters({ list: ['trades', 'holders'] });
  const List = filters.list === 'trades' ? Trades : Holders;
  return (
    <Card>
      <Tabs
        label="History"
        tabs={LISTS}
        value={filters.list}
        onChange={(list) => setFilters({ list })}
      >
        <List creator={creator} />
      </Tabs>
    </Card>
  );
}
