import { useQuery } from '@tanstack/react-query';
import { memo, type ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { seriesQuery } from '#chain/queries/history.ts';
import { HistoryView } from '#chain/views/history-view.tsx';
import type { Point } from '#client/indexer/replies.ts';
import { DAY, HOUR } from '#client/markets/limits.ts';
import type { Feed } from '#client/prices/feeds.ts';
import { formatPrice, priceUnit } from '#client/prices/format.ts';
import type { PricePool } from '#client/prices/rules.ts';
import { Chart } from '#ui/chart/chart.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { Text } from '#ui/text/text.tsx';

const PLOT_HEIGHT = 13;

/**
 * From a day before the pool opened to the period that decides it. Only this site's own feeds have
 * a history. Memoised, since the panel around it renders every second.
 */
export const PriceChart = memo(function PriceChart({
  pool,
  rule,
  feed,
}: PricePool & { feed: Feed }): ReactNode {
  const chain = useChain();
  const since = Number((pool.created_at / HOUR) * HOUR - DAY);
  const history = useQuery(seriesQuery(chain, `prices/${rule.feed}`, since));
  const unit = priceUnit(chain.config, feed);
  const scale = 10 ** unit.decimals;
  const draw = (all: Point[]): ReactNode => {
    const points = all.filter(({ time }) => time < Number(rule.observe_at) + feed.resolution);
    if (points.length === 0) return <Text tone="muted">No prices are known from this period.</Text>;
    return (
      <Chart
        label="Price against the threshold"
        height={PLOT_HEIGHT}
        x={points.map(({ time }) => time)}
        series={[
          { label: 'Price', values: points.map(({ values }) => Number(values[0]) / scale) },
          {
            label: 'Threshold',
            dashed: true,
            values: points.map(() => Number(rule.threshold) / scale),
          },
        ]}
        formatValue={(value) => formatPrice(BigInt(Math.round(value * scale)), unit)}
      />
    );
  };
  return (
    <HistoryView
      query={history}
      what="The price history"
      loading={<SkeletonBlock height={PLOT_HEIGHT + 2} />}
    >
      {draw}
    </HistoryView>
  );
});
