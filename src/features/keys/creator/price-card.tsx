import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '../../../chain/context.ts';
import { seriesQuery } from '../../../chain/history-queries.ts';
import { HistoryNotice, isHistoryMissing } from '../../../chain/history-view.tsx';
import { useLedgerTime } from '../../../chain/ledger-time.ts';
import type { CreatorView } from '../../../client/generated/keys.ts';
import { nextPrice } from '../../../client/keys/quote.ts';
import type { Token } from '../../../client/tokens.ts';
import { Card } from '../../../ui/card.tsx';
import { Chart } from '../../../ui/chart/chart.tsx';
import { Segmented } from '../../../ui/fields/choices.tsx';
import { Row } from '../../../ui/layout.tsx';
import { SkeletonBlock } from '../../../ui/skeleton.tsx';
import { Stat, Stats } from '../../../ui/stat.tsx';
import { useUrlFilters } from '../../../ui/use-url-filters.ts';
import { KeyAmount, KeyDollars } from '../amounts.tsx';
import { CurveChart } from '../curve-chart.tsx';
import { chartFormat, toChartValue } from '../price-scale.ts';
import { useKeysToken } from '../queries.ts';
import { countHolders } from '../wording.ts';
import { KeyRules } from './key-rules.tsx';

const CHARTS = [
  { value: 'history', label: 'History' },
  { value: 'curve', label: 'Curve' },
] as const;

const loading = <SkeletonBlock height={16} />;

function PriceHistory({ creator, token }: { creator: CreatorView; token: Token }): ReactNode {
  const query = useQuery(seriesQuery(useChain(), `trades/${creator.creator}`));
  const now = useLedgerTime(60);
  if (now === undefined || (!query.data && !isHistoryMissing(query))) return loading;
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

export function PriceCard({ creator }: { creator: CreatorView }): ReactNode {
  const { filters, setFilters } = useUrlFilters({ chart: ['history', 'curve'] });
  const token = useKeysToken();
  const hasTraded = creator.last_trade_at > 0n;
  const price = nextPrice(creator);
  return (
    <Card>
      <Stats>
        <Stat label="Next key" hint={<KeyDollars value={price} />}>
          <KeyAmount value={price} />
        </Stat>
        <Stat label="Keys out" hint={countHolders(creator.holder_count)}>
          {creator.supply.toLocaleString()}
        </Stat>
        <Stat label="Reserve" hint={<KeyDollars value={creator.reserve} />}>
          <KeyAmount value={creator.reserve} short />
        </Stat>
        <Stat label="Traded" hint={<KeyDollars value={creator.volume} />}>
          <KeyAmount value={creator.volume} short />
        </Stat>
      </Stats>
      {hasTraded && (
        <Row>
          <Segmented
            label="Chart"
            hideLabel
            options={CHARTS}
            value={filters.chart}
            onChange={(chart) => setFilters({ chart })}
          />
        </Row>
      )}
      {!token && loading}
      {token &&
        (hasTraded && filters.chart === 'history' ? (
          <PriceHistory creator={creator} token={token} />
        ) : (
          <CurveChart market={creator} token={token} />
        ))}
      <KeyRules creator={creator} />
    </Card>
  );
}
