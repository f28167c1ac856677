import type { ReactNode } from 'react';
import { TokenAmount } from '../../../chain/token-amount.tsx';
import { floorOf, isActive } from '../../../client/commitments/formulas.ts';
import { Card } from '../../../ui/card.tsx';
import { Stat, Stats } from '../../../ui/stat.tsx';
import { type CommitmentProps, Gain, LIST_DIGITS, TimeProgress } from '../parts.tsx';

export function ValueCard({ commitment }: CommitmentProps): ReactNode {
  const amount = (value: bigint): ReactNode => (
    <TokenAmount token={commitment.asset_address} value={value} maxFractionDigits={LIST_DIGITS} />
  );
  const gain = <Gain commitment={commitment} maxFractionDigits={LIST_DIGITS} />;
  return (
    <Card>
      <Stats>
        {isActive(commitment) ? (
          <Stat label="Value now" hint={gain}>
            {amount(commitment.current_value)}
          </Stat>
        ) : (
          <Stat label="Paid out" hint={gain}>
            {amount(commitment.paid_out)}
          </Stat>
        )}
        <Stat label="Principal" hint="what was locked">
          {amount(commitment.amount)}
        </Stat>
        <Stat label="Floor" hint="the least, for one who waits">
          {amount(floorOf(commitment))}
        </Stat>
      </Stats>
      <TimeProgress commitment={commitment} />
    </Card>
  );
}
