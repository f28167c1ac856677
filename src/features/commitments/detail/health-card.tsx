import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { QueryView } from '#chain/views/query-view.tsx';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import { attestIntent } from '#client/commitments/intents.ts';
import { formatBps } from '#client/tokens/amounts.ts';
import { Badge } from '#ui/data/badge.tsx';
import { KeyValue, KeyValues } from '#ui/data/key-values.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { Card } from '#ui/layout/card.tsx';
import { Text } from '#ui/text/text.tsx';
import { Time } from '#ui/text/time.tsx';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';
import type { CommitmentProps } from '../parts/commitment-parts.tsx';
import { healthQuery } from '../queries.ts';

function Verdict({ holds }: { holds: boolean }): ReactNode {
  return <Badge tone={holds ? 'positive' : 'danger'}>{holds ? 'Holds' : 'Broken'}</Badge>;
}

export function HealthCard({ commitment }: CommitmentProps): ReactNode {
  const chain = useChain();
  const query = useQuery(healthQuery(chain, commitment.commitment_id));
  return (
    <Card
      title="Health"
      description="What the contract sees now. Anyone may put it on record, which adds a point to the chart."
      actions={
        <TransactionButton
          size="sm"
          variant="secondary"
          hideReason
          intent={() => attestIntent(chain, commitment)}
        >
          Attest
        </TransactionButton>
      }
    >
      <QueryView query={query} loading={<SkeletonBlock height={11} />}>
        {(health) =>
          health ? (
            <KeyValues>
              <KeyValue label="Drawdown">
                {health.silent_vaults > 0 ? 'Unknown' : formatBps(health.drawdown_bps)}
              </KeyValue>
              <KeyValue label="Yield">
                {health.silent_vaults > 0 ? (
                  'Unknown'
                ) : (
                  <TokenAmount token={commitment.asset_address} value={health.yield_earned} />
                )}
              </KeyValue>
              <KeyValue label="Within the loss limit">
                <Verdict holds={health.loss_limit_holds} />
              </KeyValue>
              <KeyValue label="Floor in the contract">
                <Verdict holds={health.floor_holds} />
              </KeyValue>
              <KeyValue label="Last attested">
                {health.attested_at === undefined ? 'Never' : <Time at={health.attested_at} />}
              </KeyValue>
            </KeyValues>
          ) : (
            <Text tone="muted">A vault or the token keeps the contract from answering.</Text>
          )
        }
      </QueryView>
    </Card>
  );
}
