import type { ReactNode } from 'react';
import { DollarValue } from '#chain/views/dollar-value.tsx';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import { floorOf, isActive } from '#client/commitments/formulas.ts';
import { Stat, Stats } from '#ui/data/stat.tsx';
import { Card } from '#ui/layout/card.tsx';
import { type CommitmentProps, Gain, headlineOf } from '../parts/commitment-parts.tsx';
import { TimeProgress } from '../parts/time-progress.tsx';

function describeResult(commitment: CommitmentProps['commitment']): string {
  if (isActive(commitment)) return 'before the yield fee';
  if (commitment.current_value > 0n) return 'once shares are collected';
  return commitment.applied_penalty > 0 ? 'after fee and penalty' : 'after the yield fee';
}

export function ValueCard({ commitment }: CommitmentProps): ReactNode {
  const token = commitment.asset_address;
  const { label, value } = headlineOf(commitment);
  return (
    <Card>
      <TimeProgress commitment={commitment} />
      <Stats>
        <Stat label={label} hint={<DollarValue token={token} value={value} />}>
          <TokenAmount token={token} value={value} />
        </Stat>
        <Stat label="Result" hint={describeResult(commitment)}>
          <Gain commitment={commitment} />
        </Stat>
        <Stat label="Principal" hint="what was locked">
          <TokenAmount token={token} value={commitment.amount} />
        </Stat>
        <Stat label="Floor" hint="kept out of vaults">
          <TokenAmount token={token} value={floorOf(commitment)} />
        </Stat>
      </Stats>
    </Card>
  );
}
