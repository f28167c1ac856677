import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { AddressLabel } from '../../chain/address-label.tsx';
import { useChain } from '../../chain/context.ts';
import { useLedgerTime } from '../../chain/ledger-time.ts';
import { pairQuery } from '../../chain/price-queries.ts';
import { QueryView } from '../../chain/query-view.tsx';
import { formatBps } from '../../client/amounts.ts';
import type { Point } from '../../client/indexer/replies.ts';
import { distanceBps, formatPrice, priceUnit } from '../../client/prices/format.ts';
import { latestQuote, type Pair, pairLabel, type Quote } from '../../client/prices/pairs.ts';
import { Card } from '../../ui/card.tsx';
import { Figure } from '../../ui/figure.tsx';
import { formatDuration } from '../../ui/format-time.ts';
import { KeyValue, KeyValues } from '../../ui/key-values.tsx';
import { TopDown } from '../../ui/layout.tsx';
import { Skeleton } from '../../ui/skeleton.tsx';
import { Countdown, RelativeTime } from '../../ui/time.tsx';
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
