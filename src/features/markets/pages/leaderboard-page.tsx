import type { ReactNode } from 'react';
import type { Period } from '#client/indexer/params.ts';
import { Tabs } from '#ui/controls/tabs.tsx';
import { useUrlFilters } from '#ui/controls/use-url-filters.ts';
import { SelectField } from '#ui/fields/select-field.tsx';
import { Toolbar } from '#ui/layout/layout.tsx';
import { Page } from '#ui/layout/page.tsx';
import { Categories } from '../leaderboard/categories.tsx';
import { Rankings } from '../leaderboard/rankings.tsx';

const FILTERS = {
  by: ['profit', 'winRate', 'category'],
  period: ['all', 'month', 'week', 'day'],
  bets: ['1', '5', '20'],
} as const;

const TABS = [
  { value: 'profit', label: 'Profit' },
  { value: 'winRate', label: 'Win rate' },
  { value: 'category', label: 'Categories' },
] as const;

const PERIODS: Record<Period, string> = {
  all: 'All time',
  month: 'Last 30 days',
  week: 'Last 7 days',
  day: 'Last 24 hours',
};

export function LeaderboardPage(): ReactNode {
  const { filters, setFilters, page, setPage } = useUrlFilters(FILTERS);
  const { by, period, bets } = filters;
  return (
    <Page title="Leaderboard" description="Who has called pools best, and what people stake on.">
      <Tabs label="Rank by" tabs={TABS} value={by} onChange={(next) => setFilters({ by: next })}>
        {by === 'category' ? (
          <Categories page={page} onPage={setPage} />
        ) : (
          <>
            <Toolbar>
              <SelectField
                label="Period"
                hideLabel
                options={FILTERS.period.map((value) => ({ value, label: PERIODS[value] }))}
                value={period}
                onChange={(next) => setFilters({ period: next })}
              />
              {by === 'winRate' && (
                <SelectField
                  label="Fewest bets"
                  hideLabel
                  options={FILTERS.bets.map((value) => ({ value, label: `${value} or more bets` }))}
                  value={bets}
                  onChange={(next) => setFilters({ bets: next })}
                />
              )}
            </Toolbar>
            <Rankings
              by={by}
              period={period}
              minBets={by === 'winRate' ? Number(bets) : 1}
              page={page}
              onPage={setPage}
            />
          </>
        )}
      </Tabs>
    </Page>
  );
}
