import type { ReactNode } from 'react';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import type { Pool } from '#client/generated/markets.ts';
import { KeyValue, KeyValues } from '#ui/data/key-values.tsx';
import { Card } from '#ui/layout/card.tsx';
import { Divider } from '#ui/layout/layout.tsx';
import { ExternalLink } from '#ui/text/external-link.tsx';
import { BulletList } from '#ui/text/text.tsx';
import { Time } from '#ui/text/time.tsx';
import { describeRules } from '../parts/rules.ts';
import { CreatorLink } from './creator-link.tsx';

export function PoolRules({ pool }: { pool: Pool }): ReactNode {
  return (
    <Card title="Rules">
      <BulletList
        items={describeRules({
          isPricePool: pool.resolver.tag === 'Price',
          disputeWindow: pool.dispute_window,
          feeBps: pool.fee_bps,
        })}
      />
      <Divider />
      <KeyValues>
        <KeyValue label="Staking closes">
          <Time at={pool.end_time} format="zoned" />
        </KeyValue>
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
