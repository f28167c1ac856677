import type { ReactNode } from 'react';
import { Gain } from '#chain/views/gain.tsx';
import { QueryView } from '#chain/views/query-view.tsx';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import type { CreatorView } from '#client/generated/keys.ts';
import { saleValue } from '#client/keys/quote.ts';
import type { Token } from '#client/tokens/tokens.ts';
import { KeyValue, KeyValues } from '#ui/data/key-values.tsx';
import { Card } from '#ui/layout/card.tsx';
import { KeyAmount } from '../parts/amounts.tsx';
import { useHolding } from './use-holding.ts';

/** Nothing unless the connected account holds some of these keys. */
export function Position({ creator, token }: { creator: CreatorView; token: Token }): ReactNode {
  const query = useHolding(creator.creator);
  const holding = query.data;
  // Not `isError`, which is false again during each retry.
  if (!holding && query.errorUpdateCount > 0) {
    return (
      <Card title="Your keys">
        <QueryView query={query}>{() => null}</QueryView>
      </Card>
    );
  }
  // The two are read apart, so for a moment after a trade the holding may exceed the supply.
  if (!holding?.key_count || holding.key_count > creator.supply) return null;
  const value = saleValue(creator, holding.key_count);
  return (
    <Card title="Your keys">
      <KeyValues>
        <KeyValue label="Keys held">{holding.key_count.toLocaleString()}</KeyValue>
        <KeyValue label="You paid">
          <KeyAmount value={holding.cost} />
        </KeyValue>
        <KeyValue label="Would sell for" hint="All at once, after the fee.">
          <TokenAmount token={token.address} value={value} dollars />
        </KeyValue>
        <KeyValue label="Gain if sold now" total>
          <Gain token={token.address} value={value - holding.cost} />
        </KeyValue>
      </KeyValues>
    </Card>
  );
}
