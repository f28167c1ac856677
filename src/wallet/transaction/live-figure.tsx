import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useId } from 'react';
import { chainQuery } from '#chain/query.ts';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import { formatRounded } from '#client/tokens/rounding.ts';
import { isLargeMove, type LiveFigure } from '#client/transactions/figure.ts';
import { KeyValue } from '#ui/data/key-values.tsx';
import { Text } from '#ui/text/text.tsx';

interface LiveFigureRowProps {
  figure: LiveFigure;
  /** The address of the contract whose events move it. */
  contract: string | undefined;
}

/** A row of a review or a receipt that follows the ledger. */
export function LiveFigureRow({ figure, contract }: LiveFigureRowProps): ReactNode {
  const { label, hint, token, amount: first } = figure;
  const { data: amount = first, isError } = useQuery(
    chainQuery({
      key: ['live-figure', useId(), first],
      read: figure.read,
      refreshOn: [({ address }) => address === contract],
    }),
  );
  if (figure.isPayment && amount === first && !isError) return null;
  const warning = isError
    ? 'This is the last known figure. It could not be refreshed.'
    : isLargeMove(figure, first, amount) && `It was ${formatRounded(first, token)} a moment ago.`;
  return (
    <KeyValue
      large
      label={figure.isPayment ? `${label} now` : label}
      hint={
        warning ? (
          <Text as="span" tone="warning" strong>
            {warning}
          </Text>
        ) : (
          hint
        )
      }
    >
      <span aria-live="polite">
        <TokenAmount token={token.address} value={amount} dollars />
      </span>
    </KeyValue>
  );
}
