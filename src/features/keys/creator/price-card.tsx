import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { useLedgerTime } from '#chain/ledger-time.ts';
import { seriesQuery } from '#chain/queries/history.ts';
import { HistoryNotice, isHistoryMissing } from '#chain/views/history-view.tsx';
import type { CreatorView } from '#client/generated/keys.ts';
import { nextPrice } from '#client/keys/quote.ts';
import type { Token } from '#client/tokens/tokens.ts';
import { Chart } from '#ui/chart/chart.tsx';
import { useUrlFilters } from '#ui/controls/use-url-filters.ts';
import { Stat, Stats } from '#ui/data/stat.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { Segmented } from '#ui/fields/choices.tsx';
import { Card } from '#ui/layout/card.tsx';
import { KeyAmount, KeyDollars } from '../parts/amounts.tsx';
import { CurveChart } from '../parts/curve-chart.tsx';
import { chartFormat, toChartValue } from '../parts/price-scale.ts';

const CHARTS = [
  { value: 'history', label: 'History' },
  { value: 'curve', label: 'Curve' },
] as const;

function PriceHistory({ creator, token }: { creator: CreatorView; token: Token }): ReactNode {
  const query = useQuery(seriesQuery(useChain(), `trades/${creator.creator}`));
  const now = useLedgerTime(60);
  if (now === undefined || (!query.data && !isHistoryMissing(query)))
    return <SkeletonBlock height={16} />;
  const traded = (query.data?.data ?? []).map(({ time, values: [price = 0n] }) => ({
    time,
    price,
  }));
  // The contract knows the price since the last trade, whatever history is missing.
  const price = nextPrice(creator);
  const since = Math.max(Number(creator.last_trade_at), traded.at(-1)?.time ?? 0);
  const points = [
    ...traded,
    { time: since, price },
    { time: Math.max(Number(now), since + 1), price },
  ];
  return (
    <>
      <Chart
        label="Price history"
        stepped
        x={points.map(({ time }) => time)}
        series={[{ label: 'Next key', values: points.map((point) => toChartValue(point.price)) }]}
        formatValue={chartFormat(token)}
      />
      <HistoryNotice query={query} what="Earlier prices" />
    </>
  );
}

export function PriceCard({ creator, token }: { creator: CreatorView; token: Token }): ReactNode {
  const { filters, setFilters } = useUrlFilters({ chart: ['history', 'curve'] });
  const hasTraded = creator.last_trade_at > 0n;
  const chart = hasTraded ? filters.chart : 'curve';
  return (
    <Card
      title="Price"
      actions={
        hasTraded && (
          <Segmented
            label="Chart"
            hideLabel
            options={CHARTS}
            value={chart}
            onChange={(choice) => setFilters({ chart: choice })}
          />
        )
      }
    >
      {chart === 'history' && <PriceHistory creator={creator} token={token} />}
      {chart === 'curve' && <CurveChart market={creator} token={token} />}
      <Stats>
        <Stat label="Keys out">{creator.supply.toLocaleString()}</Stat>
        <Stat label="Holders">{creator.holder_count.toLocaleString()}</Stat>
        <Stat label="Reserve" hint={<KeyDollars value={creator.reserve} />}>
          <KeyAmount value={creator.reserve} />
        </Stat>
        <Stat label="Traded" hint={<KeyDollars value={creator.volume} />}>
          <KeyAmount value={creator.volume} />
        </Stat>
      </Stats>
    </Card>
  );
}
