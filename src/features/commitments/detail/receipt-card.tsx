import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { AddressField, useAddressInput } from '#chain/fields/address-field.tsx';
import { QueryView } from '#chain/views/query-view.tsx';
import { isActive } from '#client/commitments/formulas.ts';
import { mintReceiptIntent, transferReceiptIntent } from '#client/commitments/receipts.ts';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { Card } from '#ui/layout/card.tsx';
import { Form } from '#ui/layout/layout.tsx';
import { formatTime } from '#ui/text/format-time.ts';
import { useAccount } from '#wallet/context.ts';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';
import type { CommitmentProps } from '../parts/commitment-parts.tsx';
import { receiptQuery } from '../queries.ts';
import { Holders } from './holders.tsx';

function Mint({ commitment }: CommitmentProps): ReactNode {
  const chain = useChain();
  return (
    <Card
      title="Receipt"
      description="A receipt is a token that lets you pass this commitment on, without breaking it. You need none to keep it."
    >
      <TransactionButton
        block
        variant="secondary"
        intent={() => mintReceiptIntent(chain, commitment)}
      >
        Mint receipt
      </TransactionButton>
    </Card>
  );
}

function TransferForm({ commitment, tokenId }: CommitmentProps & { tokenId: number }): ReactNode {
  const chain = useChain();
  const input = useAddressInput({ draft: 'new holder' });
  const to = input.value;
  const transfer = { commitment, tokenId, unlockDate: formatTime(commitment.expires_at) };
  return (
    <Form label="Transfer the receipt">
      <AddressField label="New holder" input={input} hint="They get the whole commitment." />
      <TransactionButton
        block
        variant="secondary"
        draft={input.draft}
        blockedBy={to === commitment.owner ? 'You hold it already.' : input.problem}
        intent={
          to === undefined ? undefined : () => transferReceiptIntent(chain, { ...transfer, to })
        }
      >
        Transfer
      </TransactionButton>
    </Form>
  );
}

export function ReceiptCard({ commitment }: CommitmentProps): ReactNode {
  const chain = useChain();
  const query = useQuery(receiptQuery(chain, commitment.commitment_id));
  const canAct = useAccount() === commitment.owner && isActive(commitment);
  if (!chain.receipts) return null;
  return (
    <QueryView query={query} loading={canAct ? <SkeletonBlock height={10} /> : null}>
      {(receipt) =>
        receipt ? (
          <Card
            title={`Receipt #${receipt.token_id}`}
            description={
              isActive(commitment)
                ? 'Whoever holds it owns this commitment.'
                : 'Its commitment is closed, so it can no longer be transferred.'
            }
          >
            <Holders commitment={commitment} firstOwner={receipt.first_owner} />
            {canAct && <TransferForm commitment={commitment} tokenId={receipt.token_id} />}
          </Card>
        ) : (
          canAct && <Mint commitment={commitment} />
        )
      }
    </QueryView>
  );
}
