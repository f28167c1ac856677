import { useQuery } from '@tanstack/react-query';
import { memo, type ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { useLedgerTime } from '#chain/ledger-time.ts';
import { seriesQuery } from '#chain/queries/history.ts';
import { HistoryView } from '#chain/views/history-view.tsx';
import type { Pool } from '#client/generated/markets.ts';
import type { Point } from '#client/indexer/replies.ts';
import { isYesOrNo, outcomeName } from '#client/markets/lifecycle.ts';
import { shareBps } from '#client/markets/payouts.ts';
import { formatBps, minAmount } from '#client/tokens/amounts.ts';
import { Chart } from '#ui/chart/chart.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { Card } from '#ui/layout/card.tsx';
import { Text } from '#ui/text/text.tsx';
import { outcomeOrder } from '../wording.ts';

const PLOT_HEIGHT = 13;

/** The stakes after each second in which they changed, held until `until`. */
function stakesOverTime(pool: Pool, points: Point[], until: number): Map<number, bigint[]> {
  const stakesAt = new Map(points.map(({ time, values }) => [time, values]));
  return stakesAt.set(Math.max(until, points.at(-1)?.time ?? 0), pool.stakes);
}

/** Memoised, since the page around it renders every second for its countdown. */
export const OddsChart = memo(function OddsChart({ pool }: { pool: Pool }): ReactNode {
  const history = useQuery(seriesQuery(useChain(), `stakes/${pool.pool_id}`));
  const until = Number(minAmount(useLedgerTime(60) ?? pool.created_at, pool.end_time));
  const charted = isYesOrNo(pool) ? [1] : outcomeOrder(pool);
  const draw = (points: Point[]): ReactNode => {
    if (points.length === 0) return <Text tone="muted">No stakes are known from this period.</Text>;
    const stakesAt = stakesOverTime(pool, points, until);
    return (
      <Chart
        label="Odds over time"
        height={PLOT_HEIGHT}
        stepped
        ySuffix="%"
        yRange={[0, 100]}
        x={[...stakesAt.keys()]}
        series={charted.map((outcome) => ({
          label: outcomeName(pool, outcome),
          values: [...stakesAt.values()].map(
            (stakes) => shareBps({ ...pool, stakes }, outcome) / 100,
          ),
        }))}
        formatValue={(percent) => formatBps(Math.round(percent * 10) * 10)}
      />
    );
  };
  return (
    <Card title="Odds over time">
      <HistoryView
        query={history}
        what="The history of the odds"
        loading={<SkeletonBlock height={PLOT_HEIGHT + 2} />}
      >
        {draw}
      </HistoryView>
    </Card>
  );
});
