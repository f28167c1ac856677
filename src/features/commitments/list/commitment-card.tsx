import type { ReactNode } from 'react';
import { AddressLabel } from '#chain/views/address-label.tsx';
import { floorOf, gainOf, isActive } from '#client/commitments/formulas.ts';
import { shortCommitmentId } from '#client/commitments/rules.ts';
import { formatDays } from '#client/commitments/wording.ts';
import { Figure } from '#ui/data/figure.tsx';
import { LinkCard } from '#ui/layout/card.tsx';
import { Text } from '#ui/text/text.tsx';
import { useAccount } from '#wallet/context.ts';
import {
  Amount,
  type CommitmentProps,
  Gain,
  headlineOf,
  StageBadge,
  TimeProgress,
  typeName,
} from '../parts/commitment-parts.tsx';
import { commitmentPath } from '../paths.ts';

export function CommitmentCard({ commitment }: CommitmentProps): ReactNode {
  const { commitment_id: id, asset_address: token, owner, rules } = commitment;
  const isOwn = useAccount() === owner;
  const type = typeName(rules.commitment_type);
  const { label, value } = headlineOf(commitment);
  return (
    <LinkCard
      to={commitmentPath(id)}
      title={
        <>
          <Amount token={token} value={commitment.amount} /> for {formatDays(rules.duration_days)}
        </>
      }
      subtitle={
        isActive(commitment) ? (
          <>
            {type}, floor <Amount token={token} value={floorOf(commitment)} />
          </>
        ) : (
          type
        )
      }
      footer={
        <>
          <span>
            {isOwn ? (
              `Id ${shortCommitmentId(id)}`
            ) : (
              <>
                By <AddressLabel address={owner} />
              </>
            )}
          </span>
          <StageBadge commitment={commitment} />
        </>
      }
    >
      <div>
        <Text size="xs" tone="muted">
          {label}
        </Text>
        <Figure caption={gainOf(commitment) !== 0n && <Gain commitment={commitment} />}>
          <Amount token={token} value={value} />
        </Figure>
      </div>
      <TimeProgress commitment={commitment} />
    </LinkCard>
  );
}
