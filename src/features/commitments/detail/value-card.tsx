import type { ReactNode } from 'react';
import { DollarValue } from '#chain/views/dollar-value.tsx';
import { floorOf, isActive } from '#client/commitments/formulas.ts';
import { Stat, Stats } from '#ui/data/stat.tsx';
import { Card } from '#ui/layout/card.tsx';
import {
  Amount,
  type CommitmentProps,
  Gain,
  headlineOf,
  TimeProgress,
} from '../parts/commitment-parts.tsx';

function describeResult(commitment: CommitmentProps['commitment']): string {
  if (isActive(commitment)) return 'before the yield fee';
  return commitment.current_value > 0n ? 'once shares are collected' : 'after fee and penalty';
}

export function ValueCard({
  commitment,
  children,
}: CommitmentProps & { children?: ReactNode }): ReactNode {
  const token = commitment.asset_address;
  const { label, value } = headlineOf(commitment);
  return (
    <Card>
      <Stats>
        <Stat label={label} hint={<DollarValue token={token} value={value} />}>
          <Amount token={token} value={value} />
        </Stat>
        <Stat label="Result" hint={describeResult(commitment)}>
          <Gain commitment={commitment} />
        </Stat>
        <Stat label="Principal" hint="what was locked">
          <Amount token={token} value={commitment.amount} />
        </Stat>
        <Stat label="Floor" hint="kept out of vaults">
          <Amount token={token} value={floorOf(commitment)} />
        </Stat>
      </Stats>
      {children}
      <TimeProgress commitment={commitment} />
    </Card>
  );
}
