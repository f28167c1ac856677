import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useChain } from '#chain/context.ts';
import { useLedgerTime } from '#chain/ledger-time.ts';
import { AddressLabel } from '#chain/views/address-label.tsx';
import { QueryView } from '#chain/views/query-view.tsx';
import { SANDBOX_PASSPHRASE } from '#client/config.ts';
import { isFinal, outcomeName, priceRuleOf } from '#client/markets/lifecycle.ts';
import type { Feed } from '#client/prices/feeds.ts';
import { assetSymbol, distanceBps, formatPrice, priceUnit } from '#client/prices/format.ts';
import { isStale, ownPairName, pairLabel } from '#client/prices/pairs.ts';
import type { PricePool } from '#client/prices/rules.ts';
import { formatBps } from '#client/tokens/amounts.ts';
import { Disclosure } from '#ui/controls/disclosure.tsx';
import { Badge } from '#ui/data/badge.tsx';
import { Stat, Stats } from '#ui/data/stat.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { Card } from '#ui/layout/card.tsx';
import { formatRelative } from '#ui/text/format-time.ts';
import { BulletList, Text, UserText } from '#ui/text/text.tsx';
import { Time } from '#ui/text/time.tsx';
import type { FullPool } from '../pool/queries.ts';
import { useFeed, useLatestQuote } from './feed-queries.ts';
import { Observation } from './observation.tsx';
import { PriceChart } from './price-chart.tsx';
import { describeShortMemory } from './risks.ts';

export function PriceRulePanel({ pool }: { pool: FullPool }): ReactNode {
  const rule = priceRuleOf(pool);
  return rule && <Panel pool={pool} rule={rule} />;
}

/** Anyone may give a pool words that say something else than its rule, so they come last. */
function MakersWords({ pool }: { pool: FullPool }): ReactNode {
  const words = [...pool.makersWords, pool.rules.text.trim()].filter(Boolean);
  if (words.length === 0) return null;
  return (
    <Disclosure summary="What its maker wrote, which decides nothing">
      <BulletList
        items={words.map((text) => (
          <UserText key={text}>{text}</UserText>
        ))}
      />
    </Disclosure>
  );
}

function Panel({ pool, rule }: PricePool & { pool: FullPool }): ReactNode {
  const { config } = useChain();
  const feedQuery = useFeed(rule.feed);
  const now = useLedgerTime();
  const pairName = ownPairName(config, rule.feed);
  const isSimulated = pairName && config.networkPassphrase === SANDBOX_PASSPHRASE;
  return (
    <Card title="Price rule" actions={isSimulated && <Badge tone="info">Simulated price</Badge>}>
      <QueryView query={feedQuery} loading={<SkeletonBlock height={pairName ? 24.5 : 8.5} />}>
        {(feed) => (
          <>
            <Stats>
              <PriceStat pool={pool} rule={rule} feed={feed} now={now} />
              <Stat label="Threshold" hint={<Time at={rule.observe_at} format="zoned" />}>
                {formatPrice(rule.threshold, priceUnit(config, feed))}
              </Stat>
            </Stats>
            {pairName && <PriceChart pool={pool} rule={rule} feed={feed} />}
            <Text>
              “<UserText>{outcomeName(pool, 1)}</UserText>” wins if the feed’s price of{' '}
              {assetSymbol(config, rule.asset)} for that time is at or above the threshold.
              Otherwise “<UserText>{outcomeName(pool, 0)}</UserText>” wins.
            </Text>
            {!isFinal(pool) && now !== undefined && now >= rule.observe_at && (
              <Observation pool={pool} rule={rule} feed={feed} now={now} />
            )}
          </>
        )}
      </QueryView>
      <Text size="sm" tone="muted">
        {pairName ? (
          <>
            You trust the relayer of the <Link to="/prices">{pairLabel(pairName)} feed</Link>, whom
            the admin appoints.
          </>
        ) : (
          <>
            You trust whoever runs the feed at <AddressLabel address={rule.feed} copy />.
          </>
        )}{' '}
        Its price is final and cannot be disputed.
        {!pairName &&
          !isFinal(pool) &&
          feedQuery.data &&
          ` ${describeShortMemory(feedQuery.data.resolution)}`}
      </Text>
      <MakersWords pool={pool} />
    </Card>
  );
}

function describeDistance(price: bigint, threshold: bigint): string {
  if (price === threshold) return 'Exactly at the threshold';
  const bps = distanceBps(price, threshold);
  const distance = bps === 0n ? 'Just' : formatBps(bps < 0n ? -bps : bps);
  return `${distance} ${price > threshold ? 'above' : 'below'} the threshold`;
}

function PriceStat({
  pool,
  rule,
  feed,
  now,
}: PricePool & { feed: Feed; now: bigint | undefined }): ReactNode {
  const unit = priceUnit(useChain().config, feed);
  const { data: latest, isError } = useLatestQuote(rule.feed, rule.asset);
  if (pool.observed_price !== undefined) {
    return (
      <Stat label="Deciding price" hint={describeDistance(pool.observed_price, rule.threshold)}>
        {formatPrice(pool.observed_price, unit)}
      </Stat>
    );
  }
  if (!latest) {
    const absence = isError ? 'Unavailable' : undefined;
    return <Stat label="Latest price">{latest === null ? 'None' : absence}</Stat>;
  }
  const isOld = now !== undefined && isStale(latest, feed.resolution, now);
  return (
    <Stat
      label="Latest price"
      tone={isOld ? 'warning' : undefined}
      hint={
        isOld
          ? `Stale: posted ${formatRelative(latest.time, now)}`
          : describeDistance(latest.price, rule.threshold)
      }
    >
      {formatPrice(latest.price, unit)}
    </Stat>
  );
}
