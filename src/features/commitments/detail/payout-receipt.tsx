import type { ReactNode } from 'react';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import type { Payout } from '#client/commitments/formulas.ts';
import { KeyValue, KeyValues } from '#ui/data/key-values.tsx';
import { Inset } from '#ui/layout/card.tsx';

interface PayoutReceiptProps {
  token: string;
  split: Payout;
  penaltyPercent: number;
  /** The first line and the last. */
  labels: { value: string; payout: string };
}

export function PayoutReceipt({
  token,
  split,
  penaltyPercent,
  labels,
}: PayoutReceiptProps): ReactNode {
  const { fee, penalty, payout } = split;
  const amount = (value: bigint): ReactNode => <TokenAmount token={token} value={value} />;
  return (
    <Inset>
      <KeyValues>
        <KeyValue label={labels.value}>{amount(payout + fee + penalty)}</KeyValue>
        <KeyValue label="Yield fee">{amount(-fee)}</KeyValue>
        {penaltyPercent > 0 && (
          <KeyValue label={`Penalty, ${penaltyPercent}%`}>{amount(-penalty)}</KeyValue>
        )}
        <KeyValue label={labels.payout} total>
          <TokenAmount token={token} value={payout} dollars />
        </KeyValue>
      </KeyValues>
    </Inset>
  );
}
