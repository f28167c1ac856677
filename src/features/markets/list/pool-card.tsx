import { KeyRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { useLedgerTime } from '../../../chain/ledger-time.ts';
import { TokenAmount } from '../../../chain/token-amount.tsx';
import type { Pool } from '../../../client/generated/markets.ts';
import { stageOf } from '../../../client/markets/lifecycle.ts';
import { Badge } from '../../../ui/badge.tsx';
import { LinkCard } from '../../../ui/card.tsx';
import { Grid } from '../../../ui/layout.tsx';
import { SkeletonBlock } from '../../../ui/skeleton.tsx';
import { Text, UserText } from '../../../ui/text.tsx';
import { RelativeTime } from '../../../ui/time.tsx';
import { Headline } from '../headline.tsx';
import { OddsBars } from '../odds-bars.tsx';
import { StageBadge } from '../stage-badge.tsx';
import { poolPath, poolTitle } from '../wording.ts';

const BARS_ON_A_CARD = 2;
const CLOCK_STEP_SECONDS = 5;

function PoolCard({ pool, now }: { pool: Pool; now: bigint }): ReactNode {
  const stage = stageOf(pool, now);
  return (
    <LinkCard
      to={poolPath(pool.pool_id)}
      title={<UserText lines={2}>{poolTitle(pool)}</UserText>}
      eyebrow={
        <>
          <StageBadge pool={pool} now={now} />
          {pool.holders_only && <Badge icon={KeyRound}>Key holders</Badge>}
          <Text as="span" size="sm" tone="muted">
            <UserText>{pool.category}</UserText>
            {pool.outcomes.length > BARS_ON_A_CARD &&
              `${pool.category && ' · '}${pool.outcomes.length} outcomes`}
          </Text>
        </>
      }
      footer={
        <>
          <span>
            <TokenAmount token={pool.token} value={pool.total_stake} maxFractionDigits={2} /> staked
          </span>
          {stage !== 'cancelled' && (
            <span>
              {stage === 'open' ? 'Closes' : 'Closed'} <RelativeTime at={pool.end_time} now={now} />
            </span>
          )}
        </>
      }
    >
      <Headline pool={pool} now={now} />
      <OddsBars pool={pool} now={now} most={BARS_ON_A_CARD} />
    </LinkCard>
  );
}

export function PoolGridSkeleton({ count }: { count: number }): ReactNode {
  return (
    <Grid>
      <SkeletonBlock height={18.25} count={count} />
    </Grid>
  );
}

export function PoolGrid({ pools }: { pools: readonly Pool[] }): ReactNode {
  const now = useLedgerTime(CLOCK_STEP_SECONDS);
  if (now === undefined) return <PoolGridSkeleton count={pools.length} />;
  return (
    <Grid>
      {pools.map((pool) => (
        <PoolCard key={pool.pool_id} pool={pool} now={now} />
      ))}
    </Grid>
  );
}
