import type { ReactNode } from 'react';
import { AddressLabel } from '../../../chain/address-label.tsx';
import { TokenAmount } from '../../../chain/token-amount.tsx';
import { floorOf, isActive } from '../../../client/commitments/formulas.ts';
import { shortCommitmentId } from '../../../client/commitments/rules.ts';
import { LinkCard } from '../../../ui/card.tsx';
import { KeyValue, KeyValues } from '../../../ui/key-values.tsx';
import {
  commitmentPath,
  type CommitmentProps,
  describeKind,
  Gain,
  LIST_DIGITS,
  StageBadges,
  TimeProgress,
} from '../parts.tsx';

export function CommitmentCard({ commitment }: CommitmentProps): ReactNode {
  const { commitment_id: id, asset_address: token } = commitment;
  const amount = (value: bigint): ReactNode => (
    <TokenAmount token={token} value={value} maxFractionDigits={LIST_DIGITS} />
  );
  return (
    <LinkCard
      to={commitmentPath(id)}
      eyebrow={<StageBadges commitment={commitment} />}
      title={amount(commitment.amount)}
      subtitle={describeKind(commitment)}
      footer={
        <>
          <span>Id {shortCommitmentId(id)}</span>
          <span>
            By <AddressLabel address={commitment.owner} />
          </span>
        </>
      }
    >
      <KeyValues>
        {isActive(commitment) ? (
          <>
            <KeyValue label="Value now">{amount(commitment.current_value)}</KeyValue>
            <KeyValue label="Floor">{amount(floorOf(commitment))}</KeyValue>
          </>
        ) : (
          <>
            <KeyValue label="Paid out">{amount(commitment.paid_out)}</KeyValue>
            <KeyValue label="Fee and penalty">
              {amount(commitment.released - commitment.paid_out)}
            </KeyValue>
          </>
        )}
        <KeyValue label="Result">
          <Gain commitment={commitment} maxFractionDigits={LIST_DIGITS} />
        </KeyValue>
      </KeyValues>
      <TimeProgress commitment={commitment} />
    </LinkCard>
  );
}
