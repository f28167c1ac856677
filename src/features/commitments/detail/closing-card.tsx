import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { governanceQuery } from '#chain/queries/governance.ts';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import { isActive, splitValue } from '#client/commitments/formulas.ts';
import {
  closeWithoutVaultsIntent,
  earlyExitIntent,
  type Exit,
  settleIntent,
} from '#client/commitments/intents.ts';
import { hasSilentVault, redeemableValue } from '#client/commitments/valuation.ts';
import { isPenaltyWaived } from '#client/commitments/waiver.ts';
import { Disclosure } from '#ui/controls/disclosure.tsx';
import { Notice } from '#ui/feedback/notice.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { ActionBar } from '#ui/layout/action-bar.tsx';
import { Card } from '#ui/layout/card.tsx';
import { Stack } from '#ui/layout/layout.tsx';
import { Text } from '#ui/text/text.tsx';
import { Time } from '#ui/text/time.tsx';
import { useAccount } from '#wallet/context.ts';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';
import { type CommitmentProps, useStage } from '../parts/commitment-parts.tsx';
import { receiptQuery } from '../queries.ts';
import { PayoutReceipt } from './payout-receipt.tsx';

type ExitProps = Exit & CommitmentProps;

function useOwnerOnly({ owner }: CommitmentProps['commitment']): string | undefined {
  return useAccount() === owner ? undefined : 'Only its owner can do this.';
}

function Preview({ commitment, penaltyPercent }: ExitProps): ReactNode {
  const isOwner = useAccount() === commitment.owner;
  return (
    <PayoutReceipt
      token={commitment.asset_address}
      split={splitValue(commitment, redeemableValue(commitment), penaltyPercent)}
      penaltyPercent={penaltyPercent}
      labels={{
        value: hasSilentVault(commitment) ? 'Within reach now' : 'Worth now',
        payout: isOwner ? 'You get' : 'The owner gets',
      }}
    />
  );
}

/** The way out that no vault can block. */
function WithoutVaults(exit: ExitProps): ReactNode {
  const { commitment, penaltyPercent } = exit;
  const chain = useChain();
  const blockedBy = useOwnerOnly(commitment);
  if (commitment.allocations.length === 0) return null;
  const { payout } = splitValue(commitment, commitment.idle, penaltyPercent);
  return (
    <Disclosure summary="If a vault is broken" defaultOpen={hasSilentVault(commitment)}>
      <Stack gap={3}>
        <Text size="sm" tone="muted">
          Closing without the vaults calls none of them and pays{' '}
          <TokenAmount token={commitment.asset_address} value={payout} /> now. The vault shares can
          be collected later, on the same terms.
        </Text>
        <TransactionButton
          block
          variant="secondary"
          blockedBy={blockedBy}
          intent={() => closeWithoutVaultsIntent(chain, exit)}
        >
          Close without vaults
        </TransactionButton>
      </Stack>
    </Disclosure>
  );
}

function Settle({ commitment }: CommitmentProps): ReactNode {
  const chain = useChain();
  return (
    <Card
      title="Settle"
      description="The time is served. Anyone may settle it, and only its owner is paid."
    >
      <Preview commitment={commitment} penaltyPercent={0} />
      <ActionBar>
        <TransactionButton block intent={() => settleIntent(chain, commitment)}>
          Settle
        </TransactionButton>
      </ActionBar>
      <WithoutVaults commitment={commitment} penaltyPercent={0} />
    </Card>
  );
}

function ExitEarly({ commitment }: CommitmentProps): ReactNode {
  const chain = useChain();
  const upgrades = useQuery(governanceQuery(chain)).data?.pendingUpgrades ?? [];
  const blockedBy = useOwnerOnly(commitment);
  const hasReceipt = Boolean(useQuery(receiptQuery(chain, commitment.commitment_id)).data);
  const agreed = commitment.rules.early_exit_penalty;
  // Until it is known to be waived, the penalty shown is the one agreed.
  const exit = { commitment, penaltyPercent: isPenaltyWaived(upgrades, hasReceipt) ? 0 : agreed };
  return (
    <Card
      title="Leave early"
      description={
        <>
          From <Time at={commitment.expires_at} /> it can be settled with no penalty.
        </>
      }
    >
      {exit.penaltyPercent < agreed && (
        <Notice>
          The {agreed}% penalty is waived while an upgrade that affects commitments is pending.
        </Notice>
      )}
      <Preview {...exit} />
      {/* No action bar: breaking a commitment is not what its page should press on its owner. */}
      <TransactionButton
        block
        variant="secondary"
        blockedBy={blockedBy}
        intent={() => earlyExitIntent(chain, exit)}
      >
        Exit early
      </TransactionButton>
      <WithoutVaults {...exit} />
    </Card>
  );
}

function Closed({ commitment }: CommitmentProps): ReactNode {
  const { released, applied_penalty, closed_at } = commitment;
  return (
    <Card title="Closed" description={closed_at !== undefined && <Time at={closed_at} />}>
      <PayoutReceipt
        token={commitment.asset_address}
        split={splitValue(commitment, released, applied_penalty)}
        penaltyPercent={applied_penalty}
        labels={{ value: 'Released', payout: 'Paid to the owner' }}
      />
      {commitment.current_value > 0n && (
        <Text size="sm" tone="muted">
          Its vault shares are not counted here until they are collected.
        </Text>
      )}
    </Card>
  );
}

export function ClosingCard({ commitment }: CommitmentProps): ReactNode {
  const stage = useStage(commitment);
  if (!isActive(commitment)) return <Closed commitment={commitment} />;
  if (!stage) return <SkeletonBlock height={20} />;
  return stage === 'locked' ? (
    <ExitEarly commitment={commitment} />
  ) : (
    <Settle commitment={commitment} />
  );
}
