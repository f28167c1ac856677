import type { ReactNode } from 'react';
import { useHasVersion } from '#chain/queries/code.ts';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import { priceRuleOf } from '#client/markets/lifecycle.ts';
import { KeyValue, KeyValues } from '#ui/data/key-values.tsx';
import { Card } from '#ui/layout/card.tsx';
import { Divider } from '#ui/layout/layout.tsx';
import { ExternalLink } from '#ui/text/external-link.tsx';
import { BulletList } from '#ui/text/text.tsx';
import { Time } from '#ui/text/time.tsx';
import { describeRules } from '../parts/rules.ts';
import { CreatorLink } from './creator-link.tsx';
import type { FullPool } from './queries.ts';

export function PoolRules({ pool }: { pool: FullPool }): ReactNode {
  const mayChallenge = useHasVersion('markets', 2);
  const isDueLater = !priceRuleOf(pool) && pool.rules.answer_by > pool.end_time;
  return (
    <Card title="Rules">
      <BulletList
        items={describeRules({
          isPricePool: pool.resolver.tag === 'Price',
          disputeWindow: pool.dispute_window,
          feeBps: pool.fee_bps,
          isDueLater,
          mayChallenge,
        })}
      />
      <Divider />
      <KeyValues>
        <KeyValue label="Staking closes">
          <Time at={pool.end_time} format="zoned" />
        </KeyValue>
        {isDueLater && (
          <KeyValue label="Answer due by">
            <Time at={pool.rules.answer_by} format="zoned" />
          </KeyValue>
        )}
        {pool.min_stake > 0n && (
          <KeyValue label="Smallest stake">
            <TokenAmount token={pool.token} value={pool.min_stake} />
          </KeyValue>
        )}
        <KeyValue label="Created">
          <Time at={pool.created_at} />
        </KeyValue>
        {pool.creator && (
          <KeyValue label="Created by">
            <CreatorLink creator={pool.creator} />
          </KeyValue>
        )}
        {pool.metadata_url && (
          <KeyValue label="Details">
            <ExternalLink href={pool.metadata_url} />
          </KeyValue>
        )}
      </KeyValues>
    </Card>
  );
}
