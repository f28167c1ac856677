import { KeyRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { useLedgerTime } from '#chain/ledger-time.ts';
import { ShortfallNotice } from '#chain/views/shortfall-notice.tsx';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import type { Pool } from '#client/generated/markets.ts';
import { isFinal, isYesOrNo, outcomeName, stageOf } from '#client/markets/lifecycle.ts';
import { shareBps } from '#client/markets/payouts.ts';
import { TileLinks } from '#ui/controls/tile-links.tsx';
import { Badge } from '#ui/data/badge.tsx';
import { Gauge } from '#ui/data/gauge.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { LinkCard } from '#ui/layout/card.tsx';
import { Grid } from '#ui/layout/layout.tsx';
import { Text, UserText } from '#ui/text/text.tsx';
import { RelativeTime } from '#ui/text/time.tsx';
import { CategoryGlyph } from '../parts/category-glyph.tsx';
import { Headline } from '../parts/headline.tsx';
import { OddsBars } from '../parts/odds-bars.tsx';
import { StageBadge } from '../parts/stage-badge.tsx';
import { poolPath } from '../paths.ts';
import { formatMultiple, formatShare, hasOdds, outcomeOrder, poolTitle } from '../wording.ts';

const BARS_ON_A_CARD = 3;
const CLOCK_STEP_SECONDS = 5;

interface PoolCardProps {
  pool: Pool;
  now: bigint;
}

function CardBody({ pool, now }: PoolCardProps): ReactNode {
  if (pool.proposal || isFinal(pool)) return <Headline pool={pool} now={now} />;
  if (!isYesOrNo(pool) || now >= pool.end_time) {
    return <OddsBars pool={pool} now={now} most={BARS_ON_A_CARD} />;
  }
  const links = outcomeOrder(pool).map((outcome) => ({
    to: `${poolPath(pool.pool_id)}?outcome=${outcome}`,
    label: outcomeName(pool, outcome),
    detail: hasOdds(pool) && formatMultiple(pool, outcome),
  }));
  return <TileLinks links={links} />;
}

function PoolCard({ pool, now }: PoolCardProps): ReactNode {
  const stage = stageOf(pool, now);
  const { category, total_stake: pot } = pool;
  const hasGauge = stage === 'open' && isYesOrNo(pool) && hasOdds(pool);
  return (
    <LinkCard
      to={poolPath(pool.pool_id)}
      title={<UserText lines={3}>{poolTitle(pool)}</UserText>}
      aside={
        hasGauge && (
          <Gauge
            fraction={shareBps(pool, 1) / 10_000}
            value={formatShare(pool, 1)}
            caption="chance"
          />
        )
      }
      eyebrow={
        <>
          <CategoryGlyph category={category} />
          <Text as="span" size="sm" tone="muted">
            <UserText>{category.trim() || `Pool ${pool.pool_id}`}</UserText>
          </Text>
          {stage !== 'open' && <StageBadge pool={pool} now={now} />}
          {pool.holders_only && <Badge icon={KeyRound}>Key holders</Badge>}
        </>
      }
      footer={
        <>
          <span>
            <TokenAmount token={pool.token} value={pot} /> staked
          </span>
          {stage !== 'cancelled' && (
            <span>
              {stage === 'open' ? 'Closes' : 'Closed'} <RelativeTime at={pool.end_time} now={now} />
            </span>
          )}
        </>
      }
    >
      <CardBody pool={pool} now={now} />
    </LinkCard>
  );
}

export function PoolGridSkeleton({ count }: { count: number }): ReactNode {
  return (
    <Grid>
      <SkeletonBlock height={15} count={count} />
    </Grid>
  );
}

export function PoolGrid({ pools }: { pools: readonly Pool[] }): ReactNode {
  const now = useLedgerTime(CLOCK_STEP_SECONDS);
  if (now === undefined) return <PoolGridSkeleton count={pools.length} />;
  return (
    <>
      <ShortfallNotice contract="markets" tokens={pools.map(({ token }) => token)} />
      <Grid>
        {pools.map((pool) => (
          <PoolCard key={pool.pool_id} pool={pool} now={now} />
        ))}
      </Grid>
    </>
  );
}
