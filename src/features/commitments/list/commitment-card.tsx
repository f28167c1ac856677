import type { ReactNode } from 'react';
import { AddressLabel } from '#chain/views/address-label.tsx';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import { TokenMark } from '#chain/views/token-mark.tsx';
import { floorOf, gainOf, isActive } from '#client/commitments/formulas.ts';
import { shortCommitmentId } from '#client/commitments/rules.ts';
import { formatDays } from '#client/commitments/wording.ts';
import { Figure } from '#ui/data/figure.tsx';
import { LinkCard } from '#ui/layout/card.tsx';
import { Text, UserText } from '#ui/text/text.tsx';
import { useAccount } from '#wallet/context.ts';
import { type CommitmentProps, Gain, headlineOf, StageBadge } from '../parts/commitment-parts.tsx';
import { useGoals } from '../parts/goals.ts';
import { TimeProgress } from '../parts/time-progress.tsx';
import { commitmentPath } from '../paths.ts';
import { typeName } from '../wording.ts';

export function CommitmentCard({ commitment }: CommitmentProps): ReactNode {
  const { commitment_id: id, asset_address: token, owner, rules } = commitment;
  const isOwn = useAccount() === owner;
  const type = typeName(rules.commitment_type);
  const { label, value } = headlineOf(commitment);
  const goal = useGoals().goalOf(id);
  const terms = (
    <>
      <TokenAmount token={token} value={commitment.amount} /> for {formatDays(rules.duration_days)}
    </>
  );
  return (
    <LinkCard
      to={commitmentPath(id)}
      media={<TokenMark token={token} size={36} />}
      title={goal ? <UserText>{goal}</UserText> : terms}
      subtitle={
        <>
          {goal ? terms : type}
          {isActive(commitment) && (
            <>
              , floor <TokenAmount token={token} value={floorOf(commitment)} />
            </>
          )}
        </>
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
          <TokenAmount token={token} value={value} />
        </Figure>
      </div>
      <TimeProgress commitment={commitment} />
    </LinkCard>
  );
}
