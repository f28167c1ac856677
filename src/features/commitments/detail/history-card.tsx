import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { AddressLabel, shortAddress } from '#chain/views/address-label.tsx';
import { HistoryView } from '#chain/views/history-view.tsx';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import { Table } from '#ui/data/table.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { Card } from '#ui/layout/card.tsx';
import { Text } from '#ui/text/text.tsx';
import { Time } from '#ui/text/time.tsx';
import type { CommitmentProps } from '../parts/commitment-parts.tsx';
import { type Step, stepsQuery } from '../queries.ts';

function describeStep({ name, data }: Step): { what: ReactNode; amount?: bigint } {
  switch (name) {
    case 'CreateEvent':
      return { what: 'Committed', amount: data.amount };
    case 'AllocateEvent':
      return { what: `Allocated to ${shortAddress(data.target_pool)}`, amount: data.amount };
    case 'DeallocateEvent': {
      const verb = data.shares === 0n ? 'Found worthless in' : 'Redeemed from';
      return { what: `${verb} ${shortAddress(data.target_pool)}`, amount: data.amount };
    }
    case 'MintReceiptEvent':
      return { what: 'Receipt minted' };
    case 'HandOverEvent':
      return {
        what: (
          <>
            Transferred to <AddressLabel address={data.owner} exact />
          </>
        ),
      };
    case 'SettleEvent':
      return { what: 'Settled and paid', amount: data.payout };
    case 'EarlyExitEvent':
      return { what: 'Exited early and paid', amount: data.payout };
    case 'CollectEvent':
      return { what: 'Collected and paid', amount: data.payout };
  }
}

export function HistoryCard({ commitment }: CommitmentProps): ReactNode {
  const query = useQuery(stepsQuery(useChain(), commitment.commitment_id));
  return (
    <Card title="History">
      <HistoryView query={query} what="The history" loading={<SkeletonBlock height={9} />}>
        {({ items, total }) => (
          <>
            {items.length > 0 && (
              <Table
                label="History"
                rows={items}
                rowKey={({ id }) => id}
                columns={[
                  {
                    header: 'What',
                    cell: (step) => (
                      <>
                        {describeStep(step).what}
                        <Text size="xs" tone="muted">
                          <Time at={step.time} />
                        </Text>
                      </>
                    ),
                  },
                  {
                    header: 'Amount',
                    align: 'end',
                    cell: (step) => {
                      const { amount } = describeStep(step);
                      return (
                        amount !== undefined && (
                          <TokenAmount token={commitment.asset_address} value={amount} />
                        )
                      );
                    },
                  },
                ]}
              />
            )}
            {total > items.length && (
              <Text size="sm" tone="muted">
                These are the latest {items.length} of {total.toLocaleString()} steps.
              </Text>
            )}
          </>
        )}
      </HistoryView>
    </Card>
  );
}
