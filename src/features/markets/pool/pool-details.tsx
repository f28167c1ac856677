import { useQuery } from '@tanstack/react-query';
import { Settings } from 'lucide-react';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { ShortfallNotice } from '#chain/views/shortfall-notice.tsx';
import { isFinal, priceRuleOf, stageOf } from '#client/markets/lifecycle.ts';
import { ownPairName } from '#client/prices/pairs.ts';
import { useIsStaff } from '#staff/use-is-admin.ts';
import { Button, LinkButton } from '#ui/controls/button.tsx';
import { Notice } from '#ui/feedback/notice.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { Card } from '#ui/layout/card.tsx';
import { TopDown, WithAside } from '#ui/layout/layout.tsx';
import { onDemand } from '#ui/on-demand.tsx';
import { ConnectPrompt } from '#wallet/connection/connect-prompt.tsx';
import { useAccount } from '#wallet/context.ts';
import { OddsBars } from '../parts/odds-bars.tsx';
import { RulingNotice } from '../parts/ruling-notice.tsx';
import { managePath } from '../paths.ts';
import { participationQuery } from '../queries.ts';
import { hasOdds } from '../wording.ts';
import { PoolRules } from './pool-rules.tsx';
import { PoolStatistics } from './pool-statistics.tsx';
import type { FullPool } from './queries.ts';
import { StakeForm } from './stake-form.tsx';

// A link mostly leads a stranger to an open pool, whose first screen is the stake form.
const StageCard = onDemand(async () => (await import('./stage-card.tsx')).StageCard, {
  loading: <SkeletonBlock height={12} />,
});
const PositionCard = onDemand(async () => (await import('./position-card.tsx')).PositionCard, {
  loading: <SkeletonBlock height={6} />,
});
const OddsChart = onDemand(async () => (await import('./odds-chart.tsx')).OddsChart, {
  loading: <SkeletonBlock height={23} />,
});
const RecentStakes = onDemand(async () => (await import('./recent-stakes.tsx')).RecentStakes, {
  loading: <SkeletonBlock height={14} />,
});
const PriceRulePanel = onDemand(
  async () => (await import('../price-pools/price-rule-panel.tsx')).PriceRulePanel,
  { loading: <SkeletonBlock height={32} /> },
);

interface PoolDetailsProps {
  pool: FullPool;
  now: bigint;
  /** Shows a hidden pool's text, without which a holder could not tell that a proposal is wrong. */
  onReveal: (() => void) | undefined;
}

export function PoolDetails({ pool, now, onReveal }: PoolDetailsProps): ReactNode {
  const chain = useChain();
  const account = useAccount();
  const participation = useQuery({
    ...participationQuery(chain, account ?? '', pool.pool_id),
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
  const takesStakes = stage === 'open' && !pool.isHidden;
  const rule = priceRuleOf(pool);
  const hasPriceChart = rule !== undefined && ownPairName(chain.config, rule.feed) !== undefined;
  return (
    <>
      {participation.data && (
        <RulingNotice held={{ pool, participation: participation.data }} now={now} />
      )}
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
      <WithAside
        aside={
          <TopDown>
            {isOver && position}
            {stage === 'open' ? (
              takesStakes && <StakeForm pool={pool} participation={participation.data} />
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
        {rule && <PriceRulePanel pool={pool} />}
        {!takesStakes && (
          <Card title="Outcomes">
            <OddsBars pool={pool} now={now} />
          </Card>
        )}
        {hasOdds(pool) && !hasPriceChart && <OddsChart pool={pool} />}
        <PoolStatistics pool={pool} />
        <PoolRules pool={pool} />
        {hasStakes && <RecentStakes pool={pool} />}
      </WithAside>
    </>
  );
}
