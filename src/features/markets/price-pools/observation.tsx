import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { QueryView } from '#chain/views/query-view.tsx';
import { outcomeName } from '#client/markets/lifecycle.ts';
import { CANCEL_GRACE } from '#client/markets/limits.ts';
import { resolveByOracleIntent } from '#client/markets/outcome-intents.ts';
import type { Feed } from '#client/prices/feeds.ts';
import { formatPrice, priceUnit } from '#client/prices/format.ts';
import type { PricePool } from '#client/prices/rules.ts';
import { Notice } from '#ui/feedback/notice.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { UserText } from '#ui/text/text.tsx';
import { Time } from '#ui/text/time.tsx';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';
import { observedPriceQuery } from './feed-queries.ts';

interface ObservationProps extends PricePool {
  feed: Feed;
  now: bigint;
}

/** For an undecided pool whose time has come: whether the feed has its price. */
export function Observation({ pool, rule, feed, now }: ObservationProps): ReactNode {
  const chain = useChain();
  const observed = useQuery(observedPriceQuery(chain, { pool, rule }));
  const withoutPrice =
    now < rule.observe_at + BigInt(feed.resolution) ? (
      <Notice title="Waiting for the feed’s price.">The pool resolves as soon as it is in.</Notice>
    ) : (
      <Notice tone="warning" title="The feed has no price for this pool’s time.">
        From <Time at={rule.observe_at + CANCEL_GRACE} format="zoned" /> anyone can cancel the pool,
        and every stake is then refunded whole.
      </Notice>
    );
  return (
    <QueryView query={observed} loading={<SkeletonBlock height={3.5} />}>
      {(price) =>
        price === null ? (
          withoutPrice
        ) : (
          <Notice
            title={`The price was ${formatPrice(price, priceUnit(chain.config, feed))}.`}
            action={
              <TransactionButton size="sm" intent={() => resolveByOracleIntent(chain, pool)}>
                Resolve now
              </TransactionButton>
            }
          >
            Anyone can now resolve the pool as “
            <UserText>{outcomeName(pool, price >= rule.threshold ? 1 : 0)}</UserText>”.
          </Notice>
        )
      }
    </QueryView>
  );
}
