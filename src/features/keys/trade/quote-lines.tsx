import type { ReactNode } from 'react';
import { averagePrice, type KeyMarket, priceImpactBps, type Quote } from '#client/keys/quote.ts';
import { formatBps } from '#client/tokens/amounts.ts';
import { KeyValue, KeyValues } from '#ui/data/key-values.tsx';
import { Inset } from '#ui/layout/card.tsx';
import { KeyAmount, KeyDollars } from '../parts/amounts.tsx';

const NONE = '–';

interface QuoteLinesProps {
  market: KeyMarket;
  /** The lines keep their places without one, so that nothing jumps while the user types. */
  quote: Quote | undefined;
  totalLabel: string;
  /** The worst total that the slippage limit lets through. */
  limit?: { label: string; value: bigint | undefined };
}

function amount(value: bigint | undefined, exact?: boolean): ReactNode {
  return value === undefined ? NONE : <KeyAmount value={value} exact={exact} />;
}

function formatImpact(bps: bigint): string {
  return `${bps > 0n ? '+' : ''}${formatBps(bps)}`;
}

/** The total comes first: on a phone the form's button rides over the lines below it. */
export function QuoteLines({ market, quote, totalLabel, limit }: QuoteLinesProps): ReactNode {
  return (
    <Inset>
      <KeyValues>
        <KeyValue label={totalLabel} large>
          {amount(quote?.total_amount)} {quote && <KeyDollars value={quote.total_amount} />}
        </KeyValue>
        {limit && <KeyValue label={limit.label}>{amount(limit.value, true)}</KeyValue>}
      </KeyValues>
      <KeyValues>
        <KeyValue label="Price of the keys">{amount(quote?.price)}</KeyValue>
        <KeyValue label="Creator’s fee">{amount(quote?.creator_fee)}</KeyValue>
        <KeyValue label="Protocol’s fee">{amount(quote?.protocol_fee)}</KeyValue>
        <KeyValue label="Average, with fees">{amount(quote && averagePrice(quote))}</KeyValue>
        <KeyValue label="Price impact">
          {quote ? formatImpact(priceImpactBps(market, quote)) : NONE}
        </KeyValue>
      </KeyValues>
    </Inset>
  );
}
