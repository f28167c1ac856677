import { useQuery } from '@tanstack/react-query';
import { ArrowLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { useLedgerTime } from '#chain/ledger-time.ts';
import { QueryView } from '#chain/views/query-view.tsx';
import { ShortfallNotice } from '#chain/views/shortfall-notice.tsx';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import { countOf } from '#client/count-of.ts';
import { answerDueAt, priceRuleOf, stageOf } from '#client/markets/lifecycle.ts';
import { useIsStaff } from '#staff/use-is-admin.ts';
import { LinkButton } from '#ui/controls/button.tsx';
import { KeyValue, KeyValues } from '#ui/data/key-values.tsx';
import { Notice } from '#ui/feedback/notice.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { EmptyState } from '#ui/feedback/states.tsx';
import { Card } from '#ui/layout/card.tsx';
import { Grid, Row, Stack } from '#ui/layout/layout.tsx';
import { ExternalLink } from '#ui/text/external-link.tsx';
import { Time } from '#ui/text/time.tsx';
import { DecidedBy, hasOwnRules } from '../parts/decided-by.tsx';
import { Notes } from '../parts/notes.tsx';
import { OutcomeLabel } from '../parts/outcome-label.tsx';
import { PoolLink } from '../parts/pool-link.tsx';
import { StageBadge } from '../parts/stage-badge.tsx';
import { type FullPool, poolQuery } from '../pool/queries.ts';
import { PriceRulePanel } from '../price-pools/price-rule-panel.tsx';
import { OutcomeForm } from './outcome-form.tsx';
import { PoolActions } from './pool-actions.tsx';

export function ManagePool({ poolId }: { poolId: bigint }): ReactNode {
  const isStaff = useIsStaff();
  const query = useQuery(poolQuery(useChain(), poolId, isStaff));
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
                <OutcomeForm key={stage} pool={pool} now={now} />
              )}
              <PriceRulePanel pool={pool} />
            </Grid>
          );
        }}
      </QueryView>
    </Stack>
  );
}

function Summary({ pool, now }: { pool: FullPool; now: bigint }): ReactNode {
  return (
    <Card
      title={<PoolLink pool={pool} />}
      description={`Pool ${pool.pool_id}${pool.isHidden ? ', hidden' : ''}`}
      actions={<StageBadge pool={pool} now={now} />}
    >
      {hasOwnRules(pool) && <DecidedBy pool={pool} />}
      <KeyValues>
        <KeyValue label="Staking closes">
          <Time at={pool.end_time} format="zoned" />
        </KeyValue>
        <KeyValue label="Answer due by">
          <Time at={answerDueAt(pool)} format="zoned" />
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
      {stageOf(pool, now) === 'open' && !priceRuleOf(pool) && (
        <Notice>Its outcome can be given here once staking has closed.</Notice>
      )}
      <Notes notes={pool.notes} />
      <PoolActions pool={pool} now={now} />
    </Card>
  );
}
