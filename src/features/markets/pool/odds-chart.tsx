import { useQuery } from '@tanstack/react-query';
import { memo, type ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { useLedgerTime } from '#chain/ledger-time.ts';
import { seriesQuery } from '#chain/queries/history.ts';
import { HistoryView } from '#chain/views/history-view.tsx';
import type { Pool } from '#client/generated/markets.ts';
import type { Point } from '#client/indexer/replies.ts';
import { isYesOrNo, outcomeName } from '#client/markets/lifecycle.ts';
import { minAmount } from '#client/tokens/amounts.ts';
import { Chart } from '#ui/chart/chart.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { Card } from '#ui/layout/card.tsx';
import { Text } from '#ui/text/text.tsx';
import { Headline } from '../parts/headline.tsx';
import { formatPercent, hasOdds, outcomeOrder, percents } from '../wording.ts';

const PLOT_HEIGHT = 13;

/** The stakes after each second in which they changed, held until `until`. */
function stakesOverTime(pool: Pool, points: Point[], until: number): Map<number, bigint[]> {
  const stakesAt = new Map(points.map(({ time, values }) => [time, values]));
  return stakesAt.set(Math.max(until, points.at(-1)?.time ?? 0), pool.stakes);
}

/** Memoised, since the page around it renders every second for its countdown. */
export const OddsChart = memo(function OddsChart({ pool }: { pool: Pool }): ReactNode {
  const history = useQuery(seriesQuery(useChain(), `stakes/${pool.pool_id}`));
  const now = useLedgerTime(60) ?? pool.created_at;
  const until = Number(minAmount(now, pool.end_time));
  const charted = isYesOrNo(pool) ? [1] : outcomeOrder(pool);
  const draw = (all: Point[]): ReactNode => {
    const points = all.filter(({ values }) => hasOdds({ ...pool, stakes: values }));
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
            (stakes) => percents({ ...pool, stakes })[outcome] ?? null,
          ),
        }))}
        formatValue={formatPercent}
      />
    );
  };
  return (
    <Card title="Odds over time">
      {pool.phase === 'Open' && <Headline pool={pool} now={now} size="lg" />}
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
