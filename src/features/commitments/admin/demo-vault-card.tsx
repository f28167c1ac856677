import { useQuery, useQueryClient } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { balanceQuery } from '#chain/queries/tokens.ts';
import { QueryView } from '#chain/views/query-view.tsx';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import { moveDemoVaultIntent } from '#client/sandbox/demo-vault.ts';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { Card } from '#ui/layout/card.tsx';
import { Row } from '#ui/layout/layout.tsx';
import { Text } from '#ui/text/text.tsx';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';
import { VALUED_KEY } from '../queries.ts';

const MOVES = [
  { label: 'Gain 10%', percent: 10n },
  { label: 'Lose 10%', percent: -10n },
  { label: 'Lose everything', percent: -100n },
];

/** For the sandbox, whose vault has no strategy and moves only when someone makes it. */
export function DemoVaultCard({ vault }: { vault: string }): ReactNode {
  const chain = useChain();
  const queryClient = useQueryClient();
  // Allocations by others change it too, and those are not watched.
  const query = useQuery({ ...balanceQuery(chain, chain.nativeToken, vault), staleTime: 0 });
  return (
    <Card
      title="Demo vault"
      description="It has no strategy. Make it gain or lose, and see what that does to commitments. Your wallet pays a gain and receives a loss."
    >
      <QueryView query={query} loading={<SkeletonBlock height={5} />}>
        {({ token, amount }) => (
          <>
            <Text>
              It holds <TokenAmount token={token.address} value={amount} />.
            </Text>
            <Row>
              {MOVES.map(({ label, percent }) => (
                <TransactionButton
                  key={label}
                  variant="secondary"
                  blockedBy={amount < 10n ? 'Allocate to it first.' : undefined}
                  intent={(account) =>
                    moveDemoVaultIntent({ vault, token, account, gain: (amount * percent) / 100n })
                  }
                  onConfirmed={() => void queryClient.invalidateQueries({ queryKey: VALUED_KEY })}
                >
                  {label}
                </TransactionButton>
              ))}
            </Row>
          </>
        )}
      </QueryView>
    </Card>
  );
}
