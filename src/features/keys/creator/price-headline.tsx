import type { ReactNode } from 'react';
import type { CreatorView } from '#client/generated/keys.ts';
import { nextPrice } from '#client/keys/quote.ts';
import { Figure } from '#ui/data/figure.tsx';
import { Row } from '#ui/layout/layout.tsx';
import { onDemand } from '#ui/on-demand.tsx';
import { Text } from '#ui/text/text.tsx';
import { KeyAmount, KeyDollars } from '../parts/amounts.tsx';

const OwnTrend = onDemand(async () => (await import('../parts/trend.tsx')).OwnTrend);

export function PriceHeadline({ creator }: { creator: CreatorView }): ReactNode {
  const price = nextPrice(creator);
  return (
    <div>
      <Row justify="between" gap={2}>
        <Figure>
          <KeyAmount value={price} />
        </Figure>
        {creator.last_trade_at > 0n && <OwnTrend creator={creator.creator} price={price} />}
      </Row>
      <Text size="sm" tone="muted">
        for the next key <KeyDollars value={price} />
      </Text>
    </div>
  );
}
