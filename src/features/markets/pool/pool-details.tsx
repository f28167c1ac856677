import { useQuery } from '@tanstack/react-query';
import { Settings } from 'lucide-react';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { ShortfallNotice } from '#chain/views/shortfall-notice.tsx';
import type { Pool } from '#client/generated/markets.ts';
import { isFinal, stageOf } from '#client/markets/lifecycle.ts';
import { useIsStaff } from '#staff/use-is-admin.ts';
import { Button, LinkButton } from '#ui/controls/button.tsx';
import { Badge } from '#ui/data/badge.tsx';
import { Notice } from '#ui/feedback/notice.tsx';
import { Card } from '#ui/layout/card.tsx';
import { Row, TopDown, WithAside } from '#ui/layout/layout.tsx';
import { Countdown } from '#ui/text/time.tsx';
import { ConnectPrompt } from '#wallet/connection/connect-prompt.tsx';
import { useAccount } from '#wallet/context.ts';
import { Headline } from '../parts/headline.tsx';
import { OddsBars } from '../parts/odds-bars.tsx';
import { managePath } from '../paths.ts';
import { PriceRulePanel } from '../price-pools/price-rule-panel.tsx';
import { participationQuery } from '../queries.ts';
import { OddsChart } from './odds-chart.tsx';
import { PoolRules } from './pool-rules.tsx';
import { PoolStatistics } from './pool-statistics.tsx';
import { PositionCard } from './position-card.tsx';
import type { FullPool } from './queries.ts';
import { RecentStakes } from './recent-stakes.tsx';
import { StageCard } from './stage-card.tsx';
import { StakeForm } from './stake-form.tsx';

interface PoolDetailsProps {
  pool: FullPool;
  now: bigint;
  /** Shows a hidden pool's text, without which a holder could not tell that a proposal is wrong. */
  onReveal: (() => void) | undefined;
}

export function PoolDetails({ pool, now, onReveal }: PoolDetailsProps): ReactNode {
  const account = useAccount();
  const participation = useQuery({
    ...participationQuery(useChain(), account ?? '', pool.pool_id),
    enabled: account !== undefined,
  });
  const isStaff = useIsStaff();
  const stage = stageOf(pool, now);
  const position = account && (
    <PositionCard pool={pool} now={now} account={account} query={participation} />
  );
  const isOver = isFinal(pool) || stage === 'undisputed';
  const mayReveal = onReveal !== undefined && (participation.data?.positions.length ?? 0) > 0;
  const hasStakes = pool.total_stake > 0n;
  return (
    <WithAside
      lead={
        <>
          {pool.isHidden && (
            <Notice
              title="An operator has hidden this pool’s text."
              action={
                mayReveal && (
                  <Button size="sm" onClick={onReveal}>
                    Read it anyway
                  </Button>
                )
              }
            >
              Stakes in it are not affected: it is decided and paid out as usual.
            </Notice>
          )}
          <ShortfallNotice contract="markets" tokens={[pool.token]} />
          <Odds pool={pool} now={now} />
          <PriceRulePanel pool={pool} />
        </>
      }
      aside={
        <TopDown>
          {isOver && position}
          {stage === 'open' ? (
            !pool.isHidden && <StakeForm pool={pool} participation={participation.data} />
          ) : (
            <StageCard pool={pool} now={now} participation={participation.data} />
          )}
          {!isOver && position}
          {isOver && hasStakes && !account && (
            <ConnectPrompt title="Staked here? Connect to claim" />
          )}
          {isStaff && (
            <LinkButton to={managePath(pool.pool_id)} icon={Settings} block>
              Manage this pool
            </LinkButton>
          )}
        </TopDown>
      }
    >
      {hasStakes && <OddsChart pool={pool} />}
      <PoolStatistics pool={pool} />
      <PoolRules pool={pool} />
      {hasStakes && <RecentStakes pool={pool} />}
    </WithAside>
  );
}

function Odds({ pool, now }: { pool: Pool; now: bigint }): ReactNode {
  return (
    <Card>
      <Row justify="between">
        <Headline pool={pool} now={now} size="lg" />
        {stageOf(pool, now) === 'open' && (
          <Badge tone="accent">
            Closes in <Countdown to={pool.end_time} now={now} />
          </Badge>
        )}
      </Row>
      <OddsBars pool={pool} now={now} />
    </Card>
  );
}
