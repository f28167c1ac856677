import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { useLedgerTime } from '#chain/ledger-time.ts';
import { seriesQuery } from '#chain/queries/history.ts';
import { HistoryView } from '#chain/views/history-view.tsx';
import type { History } from '#client/indexer/history.ts';
import type { Point } from '#client/indexer/replies.ts';
import { formatPrice, priceUnit } from '#client/prices/format.ts';
import { type Pair, pairLabel } from '#client/prices/pairs.ts';
import { Chart } from '#ui/chart/chart.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { EmptyState } from '#ui/feedback/states.tsx';

const HOUR = 3600;
const DAY = 24 * HOUR;

export const RANGE_NAMES = ['day', 'week', 'month', 'year'] as const;
export type RangeName = (typeof RANGE_NAMES)[number];

export const ranges: Record<RangeName, { label: string; seconds: number }> = {
  day: { label: 'Day', seconds: DAY },
  week: { label: 'Week', seconds: 7 * DAY },
  month: { label: 'Month', seconds: 30 * DAY },
  year: { label: 'Year', seconds: 365 * DAY },
};

export type PriceSeries = UseQueryResult<History<Point[]>>;

export function usePriceSeries(address: string, range: RangeName): PriceSeries {
  const hour = useLedgerTime(HOUR);
  return useQuery({
    ...seriesQuery(useChain(), `prices/${address}`, Number(hour ?? 0) - ranges[range].seconds),
    enabled: hour !== undefined,
  });
}

interface PriceHistoryProps {
  pair: Pair | undefined;
  history: PriceSeries;
  range: RangeName;
}

export function PriceHistory({ pair, history, range }: PriceHistoryProps): ReactNode {
  const loading = <SkeletonBlock height={16} />;
  if (!pair) return loading;
  return (
    <HistoryView query={history} what="The price history" loading={loading}>
      {(points) =>
        points.length > 0 ? (
          <PriceChart pair={pair} points={points} />
        ) : (
          <EmptyState title="No prices to chart">None is known from the last {range}.</EmptyState>
        )
      }
    </HistoryView>
  );
}

function PriceChart({ pair, points }: { pair: Pair; points: Point[] }): ReactNode {
  const unit = priceUnit(useChain().config, pair);
  const scale = 10 ** unit.decimals;
  return (
    <Chart
      label={`${pairLabel(pair.pair_name)} price history`}
      x={points.map(({ time }) => time)}
      series={[{ label: 'Price', values: points.map(({ values }) => Number(values[0]) / scale) }]}
      formatValue={(value) => formatPrice(BigInt(Math.round(value * scale)), unit)}
    />
  );
}
