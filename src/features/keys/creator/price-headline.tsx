import type { ReactNode } from 'react';
import type { CreatorView } from '#client/generated/keys.ts';
import { nextPrice } from '#client/keys/quote.ts';
import { Figure } from '#ui/data/figure.tsx';
import { Row } from '#ui/layout/layout.tsx';
import { Text } from '#ui/text/text.tsx';
import { KeyAmount, KeyDollars } from '../parts/amounts.tsx';
import { Trend, useTrends } from '../parts/trend.tsx';

export function PriceHeadline({ creator }: { creator: CreatorView }): ReactNode {
  const price = nextPrice(creator);
  const trends = useTrends(creator.last_trade_at > 0n ? [creator.creator] : []);
  return (
    <div>
      <Row justify="between" gap={2}>
        <Figure>
          <KeyAmount value={price} />
        </Figure>
        <Trend trends={trends} creator={creator.creator} price={price} />
      </Row>
      <Text size="sm" tone="muted">
        for the next key <KeyDollars value={price} />
      </Text>
    </div>
  );
}
