import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { AmountField, useAmountInput } from '#chain/fields/amount-field.tsx';
import { useTextDraft } from '#chain/fields/drafts.ts';
import { pausedQuery } from '#chain/queries/paused.ts';
import { useShortfall } from '#chain/queries/shortfall.ts';
import { shortAddress } from '#chain/views/address-label.tsx';
import { QueryView } from '#chain/views/query-view.tsx';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import { Role } from '#client/access/roles.ts';
import { allocationRoom } from '#client/commitments/formulas.ts';
import { allocateIntent } from '#client/commitments/intents.ts';
import { eligibleVaults, type ListedVault } from '#client/commitments/reads.ts';
import { MAX_VAULTS } from '#client/commitments/rules.ts';
import { useNeedsRole } from '#staff/use-needs-role.ts';
import { KeyValue, KeyValues } from '#ui/data/key-values.tsx';
import { Notice } from '#ui/feedback/notice.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { SelectField } from '#ui/fields/select-field.tsx';
import { Card } from '#ui/layout/card.tsx';
import { Form } from '#ui/layout/layout.tsx';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';
import { type CommitmentProps, useStage } from '../parts/commitment-parts.tsx';
import { listedVaultsQuery } from '../queries.ts';

function AllocateForm({
  commitment,
  vaults,
}: CommitmentProps & { vaults: ListedVault[] }): ReactNode {
  const chain = useChain();
  const needsRole = useNeedsRole(Role.Allocator);
  const { data: isPaused } = useQuery(pausedQuery(chain, 'commitments'));
  const shortfall = useShortfall('commitments', commitment.asset_address);
  const input = useAmountInput(commitment.asset_address, {
    max: allocationRoom(commitment),
    draft: `allocate/${commitment.commitment_id}`,
  });
  const [chosen, setChosen] = useTextDraft(`${input.draft}/vault`);
  const vault = (vaults.find(({ address }) => address === chosen) ?? vaults[0])?.address;
  if (vault === undefined) {
    return (
      <Notice tone="neutral" title="No vault can take it.">
        One must hold the same token, and have been listed before the commitment was made.
      </Notice>
    );
  }
  const { token, value: amount } = input;
  return (
    <Form label="Allocate">
      <SelectField
        label="Vault"
        options={vaults.map(({ address }) => ({ value: address, label: shortAddress(address) }))}
        value={vault}
        onChange={setChosen}
      />
      <AmountField label="Amount to allocate" input={input} />
      <TransactionButton
        block
        blockedBy={needsRole ?? shortfall ?? (isPaused ? 'Allocations are paused.' : input.problem)}
        intent={
          token && amount
            ? (allocator) => allocateIntent(chain, { allocator, commitment, vault, token, amount })
            : undefined
        }
        draft={input.draft}
      >
        Allocate
      </TransactionButton>
    </Form>
  );
}

function useObstacle(commitment: CommitmentProps['commitment']): string | undefined {
  if (useStage(commitment) === 'unlocked')
    return 'It has reached its unlock date, so it takes no more allocations.';
  return allocationRoom(commitment) === 0n
    ? 'Only its floor is idle, and that never goes to a vault.'
    : undefined;
}

export function AllocatorCard({ commitment }: CommitmentProps): ReactNode {
  const query = useQuery(listedVaultsQuery(useChain()));
  const obstacle = useObstacle(commitment);
  return (
    <Card title="Allocate">
      <KeyValues>
        <KeyValue label={`Room under the ${commitment.rules.max_loss_percent}% loss limit`}>
          <TokenAmount token={commitment.asset_address} value={allocationRoom(commitment)} />
        </KeyValue>
        <KeyValue label="Vaults in use">
          {commitment.allocations.length} of {MAX_VAULTS}
        </KeyValue>
      </KeyValues>
      {obstacle ? (
        <Notice tone="neutral">{obstacle}</Notice>
      ) : (
        <QueryView query={query} loading={<SkeletonBlock height={14} />}>
          {(vaults) => (
            <AllocateForm commitment={commitment} vaults={eligibleVaults(commitment, vaults)} />
          )}
        </QueryView>
      )}
    </Card>
  );
}
