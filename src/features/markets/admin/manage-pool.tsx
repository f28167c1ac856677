import { useQuery } from '@tanstack/react-query';
import { ArrowLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { useLedgerTime } from '#chain/ledger-time.ts';
import { useRoles } from '#chain/queries/roles.ts';
import { QueryView } from '#chain/views/query-view.tsx';
import { ShortfallNotice } from '#chain/views/shortfall-notice.tsx';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import { Role } from '#client/access/roles.ts';
import type { Pool } from '#client/generated/markets.ts';
import {
  archivePoolIntent,
  cancelPoolIntent,
  finalizePoolIntent,
} from '#client/markets/intents.ts';
import { isFinal, mayCancel, type Stage, stageOf } from '#client/markets/lifecycle.ts';
import { useNeedsRole } from '#staff/use-needs-role.ts';
import { LinkButton } from '#ui/controls/button.tsx';
import { KeyValue, KeyValues } from '#ui/data/key-values.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { EmptyState } from '#ui/feedback/states.tsx';
import { Card } from '#ui/layout/card.tsx';
import { Grid, Row, Stack } from '#ui/layout/layout.tsx';
import { ExternalLink } from '#ui/text/external-link.tsx';
import { Time } from '#ui/text/time.tsx';
import { useAccount } from '#wallet/context.ts';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';
import { OutcomeLabel } from '../parts/outcome-label.tsx';
import { PoolLink } from '../parts/pool-link.tsx';
import { StageBadge } from '../parts/stage-badge.tsx';
import { PriceRulePanel } from '../price-pools/price-rule-panel.tsx';
import { poolQuery } from '../queries.ts';
import { countOf } from '../wording.ts';
import { OutcomeForm } from './outcome-form.tsx';

export function ManagePool({ poolId }: { poolId: bigint }): ReactNode {
  const query = useQuery(poolQuery(useChain(), poolId));
  const now = useLedgerTime();
  const loading = <SkeletonBlock height={24} />;
  return (
    <Stack>
      <Row>
        <LinkButton to="/admin?tab=pools" size="sm" icon={ArrowLeft}>
          Back to the queue
        </LinkButton>
      </Row>
      <QueryView query={query} loading={loading}>
        {(pool) => {
          if (pool === null) return <EmptyState title="There is no pool with that number" />;
          if (now === undefined) return loading;
          const stage = stageOf(pool, now);
          return (
            <Grid min={26}>
              <Stack>
                <ShortfallNotice contract="markets" tokens={[pool.token]} />
                <Summary pool={pool} now={now} />
              </Stack>
              {(stage === 'awaitingOperator' || stage === 'disputed') && (
                <OutcomeForm key={stage} pool={pool} />
              )}
              <PriceRulePanel pool={pool} />
            </Grid>
          );
        }}
      </QueryView>
    </Stack>
  );
}

function Summary({ pool, now }: { pool: Pool; now: bigint }): ReactNode {
  return (
    <Card
      title={<PoolLink pool={pool} />}
      description={`Pool ${pool.pool_id}`}
      actions={<StageBadge pool={pool} now={now} />}
    >
      <KeyValues>
        <KeyValue label="Staking closes">
          <Time at={pool.end_time} format="zoned" />
        </KeyValue>
        <KeyValue label="Pot" hint={countOf(pool.participant_count, 'participant')}>
          <TokenAmount token={pool.token} value={pool.total_stake} />
        </KeyValue>
        {pool.proposal && (
          <KeyValue label="Proposed outcome">
            <OutcomeLabel pool={pool} outcome={pool.proposal.outcome} />
          </KeyValue>
        )}
        {pool.resolved && (
          <KeyValue label="Final outcome">
            <OutcomeLabel pool={pool} outcome={pool.outcome} />
          </KeyValue>
        )}
        {pool.metadata_url && (
          <KeyValue label="Details">
            <ExternalLink href={pool.metadata_url} />
          </KeyValue>
        )}
      </KeyValues>
      {pool.archived_at === undefined && (
        <Row>
          <NextStep pool={pool} now={now} />
        </Row>
      )}
    </Card>
  );
}

const WHY_NOT_CANCEL: Partial<Record<Stage, string>> = {
  disputed: 'Only the admin can cancel a disputed pool.',
  proposed: 'A pool cannot be cancelled while a proposal stands.',
  awaitingPrice: 'A price pool that has closed waits for its price.',
};

function NextStep({ pool, now }: { pool: Pool; now: bigint }): ReactNode {
  const chain = useChain();
  const roles = useRoles(useAccount()) ?? [];
  const needsAdmin = useNeedsRole(Role.Admin);
  const stage = stageOf(pool, now);
  if (isFinal(pool)) {
    return (
      <TransactionButton
        variant="secondary"
        blockedBy={needsAdmin}
        intent={(admin) => archivePoolIntent(chain, { admin, pool })}
      >
        Archive pool
      </TransactionButton>
    );
  }
  if (stage === 'undisputed') {
    return (
      <TransactionButton intent={() => finalizePoolIntent(chain, pool)}>
        Make the outcome final
      </TransactionButton>
    );
  }
  const held = { isAdmin: roles.includes(Role.Admin), isOperator: roles.includes(Role.Operator) };
  const refusal = WHY_NOT_CANCEL[stage] ?? 'Only an operator can cancel this pool.';
  return (
    <TransactionButton
      variant="secondary"
      blockedBy={mayCancel(pool, now, held) ? undefined : refusal}
      intent={(caller) => cancelPoolIntent(chain, { caller, pool })}
    >
      Cancel pool
    </TransactionButton>
  );
}
