import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { AddressLabel } from '../../chain/address-label.tsx';
import { useChain } from '../../chain/context.ts';
import { useLedgerTime } from '../../chain/ledger-time.ts';
import { pairQuery } from '../../chain/price-queries.ts';
import { QueryView } from '../../chain/query-view.tsx';
import { formatPrice, priceUnit } from '../../client/prices/format.ts';
import { latestQuote, type Pair, pairLabel } from '../../client/prices/pairs.ts';
import { Card } from '../../ui/card.tsx';
import { formatDuration } from '../../ui/format-time.ts';
import { KeyValue, KeyValues } from '../../ui/key-values.tsx';
import { Skeleton } from '../../ui/skeleton.tsx';
import { Stat, Stats } from '../../ui/stat.tsx';
import { Countdown, RelativeTime } from '../../ui/time.tsx';
import { FreshnessBadge } from './pair-parts.tsx';
import { PriceHistory, type RangeName } from './price-history.tsx';

interface PairCardProps {
  name: string;
  address: string;
  range: RangeName;
}

export function PairCard({ name, address, range }: PairCardProps): ReactNode {
  const query = useQuery(pairQuery(useChain(), address));
  const pair = query.data;
  const unknown = query.isError ? 'Unavailable' : <Skeleton width="10ch" />;
  return (
    <Card title={pairLabel(name)} actions={<FreshnessBadge pair={pair} />}>
      <QueryView query={query} loading={<Figures />}>
        {(loaded) => <Figures pair={loaded} />}
      </QueryView>
      <KeyValues>
        <KeyValue label="Relayer">
          {pair ? <AddressLabel address={pair.relayer} /> : unknown}
        </KeyValue>
        <KeyValue label="Feed">
          <AddressLabel address={address} copy />
        </KeyValue>
      </KeyValues>
      {(pair || !query.isError) && <PriceHistory address={address} pair={pair} range={range} />}
    </Card>
  );
}

function Figures({ pair }: { pair?: Pair }): ReactNode {
  const { config } = useChain();
  const now = useLedgerTime();
  const quote = pair && latestQuote(pair);
  const age = quote ? (
    <>
      Posted <RelativeTime at={quote.time} now={now} />
    </>
  ) : (
    'Nothing posted yet'
  );
  return (
    <Stats>
      <Stat label="Price" hint={pair ? age : <Skeleton />}>
        {pair && (quote ? formatPrice(quote.price, priceUnit(config, pair)) : 'None')}
      </Stat>
      <Stat
        label="Next price"
        hint={pair ? `Every ${formatDuration(pair.epoch_interval)}` : <Skeleton />}
      >
        {pair && <Countdown to={pair.next_post_at} now={now} ended="Due" />}
      </Stat>
    </Stats>
  );
}
