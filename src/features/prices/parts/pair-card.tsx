import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { useLedgerTime } from '#chain/ledger-time.ts';
import { pairQuery } from '#chain/queries/prices.ts';
import { AddressLabel } from '#chain/views/address-label.tsx';
import { QueryView } from '#chain/views/query-view.tsx';
import type { Point } from '#client/indexer/replies.ts';
import { distanceBps, formatPrice, priceUnit } from '#client/prices/format.ts';
import { latestQuote, type Pair, pairLabel, type Quote } from '#client/prices/pairs.ts';
import { formatBps } from '#client/tokens/amounts.ts';
import { Figure } from '#ui/data/figure.tsx';
import { KeyValue, KeyValues } from '#ui/data/key-values.tsx';
import { Skeleton } from '#ui/feedback/skeleton.tsx';
import { Card } from '#ui/layout/card.tsx';
import { TopDown } from '#ui/layout/layout.tsx';
import { formatDuration } from '#ui/text/format-time.ts';
import { Countdown, RelativeTime } from '#ui/text/time.tsx';
import { StalenessBadge } from './pair-parts.tsx';
import { PriceHistory, type RangeName, usePriceSeries } from './price-history.tsx';

interface PairCardProps {
  name: string;
  address: string;
  range: RangeName;
}

export function PairCard({ name, address, range }: PairCardProps): ReactNode {
  const chain = useChain();
  const query = useQuery(pairQuery(chain, address));
  const history = usePriceSeries(address, range);
  const earliest = history.data?.data[0];
  const content = (pair?: Pair): ReactNode => {
    const quote = pair && latestQuote(pair);
    return (
      <>
        <Figure size="lg" caption={quote && earliest && describeChange(quote, earliest)}>
          {pair && (quote ? formatPrice(quote.price, priceUnit(chain.config, pair)) : '–')}
        </Figure>
        <TopDown>
          <PriceHistory pair={pair} history={history} range={range} />
          <Facts address={address} pair={pair} />
        </TopDown>
      </>
    );
  };
  return (
    <Card title={pairLabel(name)} actions={<StalenessBadge pair={query.data} />}>
      <QueryView query={query} loading={content()}>
        {content}
      </QueryView>
    </Card>
  );
}

/** Over the time that the history really covers, which may be less than the range chosen. */
function describeChange(latest: Quote, earliest: Point): string | undefined {
  const seconds = Number(latest.time) - earliest.time;
  if (seconds <= 0) return undefined;
  const bps = distanceBps(latest.price, earliest.values[0] ?? 0n);
  return `${bps > 0n ? '+' : ''}${formatBps(bps)} in ${formatDuration(seconds, 'short')}`;
}

function Facts({ address, pair }: { address: string; pair: Pair | undefined }): ReactNode {
  const now = useLedgerTime();
  const quote = pair && latestQuote(pair);
  const unknown = <Skeleton width="10ch" />;
  const posted = quote ? <RelativeTime at={quote.time} now={now} /> : 'Never';
  return (
    <KeyValues>
      <KeyValue label="Posted">{pair ? posted : unknown}</KeyValue>
      <KeyValue label="Next price">
        {pair ? <Countdown to={pair.next_post_at} now={now} ended="Due" /> : unknown}
      </KeyValue>
      <KeyValue label="Period">{pair ? formatDuration(pair.epoch_interval) : unknown}</KeyValue>
      <KeyValue label="Relayer">
        {pair ? <AddressLabel address={pair.relayer} /> : unknown}
      </KeyValue>
      <KeyValue label="Feed">
        <AddressLabel address={address} copy />
      </KeyValue>
    </KeyValues>
  );
}
