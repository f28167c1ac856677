import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { useRoles } from '#chain/queries/roles.ts';
import { AddressLabel, shortAddress } from '#chain/views/address-label.tsx';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import { Role } from '#client/access/roles.ts';
import { isActive } from '#client/commitments/formulas.ts';
import { collectIntent, deallocateIntent } from '#client/commitments/intents.ts';
import { hasSilentVault, type Holding } from '#client/commitments/valuation.ts';
import { KeyValue, KeyValues } from '#ui/data/key-values.tsx';
import { type Column, Table } from '#ui/data/table.tsx';
import { Notice } from '#ui/feedback/notice.tsx';
import { Card } from '#ui/layout/card.tsx';
import { useAccount } from '#wallet/context.ts';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';
import type { CommitmentProps } from '../parts/commitment-parts.tsx';

/** An allocator takes shares back while it is active; anyone collects them for the owner after. */
function RedeemButton({ commitment, holding }: CommitmentProps & { holding: Holding }): ReactNode {
  const { target_pool: vault, worth, amount: cost } = holding;
  const chain = useChain();
  const verb = isActive(commitment) ? 'Deallocate' : 'Collect';
  return (
    <TransactionButton
      size="sm"
      variant={isActive(commitment) ? 'secondary' : 'primary'}
      aria-label={`${verb} from ${shortAddress(vault)}`}
      // Redeeming worthless shares books the loss once, and then does nothing.
      blockedBy={worth === 0n && cost === 0n ? 'These shares are worth nothing now.' : undefined}
      hideReason
      intent={(allocator) =>
        isActive(commitment)
          ? deallocateIntent(chain, { allocator, commitment, vault })
          : collectIntent(chain, commitment, vault)
      }
    >
      {verb}
    </TransactionButton>
  );
}

export function AllocationsCard({ commitment }: CommitmentProps): ReactNode {
  const isAllocator = useRoles(useAccount())?.includes(Role.Allocator);
  const { allocations } = commitment;
  if (!isActive(commitment) && allocations.length === 0) return null;

  const amount = (value: bigint): ReactNode => (
    <TokenAmount token={commitment.asset_address} value={value} />
  );
  const columns: Column<Holding>[] = [
    { header: 'Vault', cell: ({ target_pool }) => <AddressLabel address={target_pool} copy /> },
    { header: 'Cost', align: 'end', cell: (holding) => amount(holding.amount) },
    {
      header: 'Worth now',
      align: 'end',
      cell: ({ worth }) => (worth === undefined ? 'No answer' : amount(worth)),
    },
  ];
  if (isAllocator || !isActive(commitment)) {
    columns.push({
      header: 'Redeem',
      hideHeader: true,
      align: 'end',
      cell: (holding) => <RedeemButton commitment={commitment} holding={holding} />,
    });
  }
  return (
    <Card
      title="Where it is"
      description={
        allocations.length > 0 &&
        'What shares are worth is the vault’s own word until they are redeemed.'
      }
    >
      {hasSilentVault(commitment) && (
        <Notice tone="warning" title="A vault gives no answer that can be believed.">
          Its shares are counted at cost, and may be worth less. Nothing else is affected.
        </Notice>
      )}
      {isActive(commitment) && (
        <KeyValues>
          <KeyValue label="Idle in the contract">{amount(commitment.idle)}</KeyValue>
          <KeyValue label="In vaults">
            {amount(commitment.current_value - commitment.idle)}
          </KeyValue>
        </KeyValues>
      )}
      {allocations.length > 0 && (
        <Table
          label="Allocations"
          columns={columns}
          rows={allocations}
          rowKey={({ target_pool }) => target_pool}
        />
      )}
    </Card>
  );
}
