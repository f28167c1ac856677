import { KeyRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Pool } from '#client/generated/markets.ts';
import { stageOf } from '#client/markets/lifecycle.ts';
import { Badge } from '#ui/data/badge.tsx';
import { Row } from '#ui/layout/layout.tsx';
import { UserText } from '#ui/text/text.tsx';
import { Countdown } from '#ui/text/time.tsx';
import { CategoryGlyph } from '../parts/category-glyph.tsx';
import { StageBadge } from '../parts/stage-badge.tsx';
import { filteredPath } from '../paths.ts';

export function PoolMeta({ pool, now }: { pool: Pool; now: bigint }): ReactNode {
  const { category, tags } = pool;
  return (
    <>
      {stageOf(pool, now) === 'open' ? (
        <Badge tone="positive">
          Closes in <Countdown to={pool.end_time} now={now} />
        </Badge>
      ) : (
        <StageBadge pool={pool} now={now} />
      )}
      {pool.holders_only && <Badge icon={KeyRound}>Key holders only</Badge>}
      <span>Pool {String(pool.pool_id)}</span>
      {category.trim() && (
        <Row gap={1} wrap={false}>
          <CategoryGlyph category={category} />
          <Link to={filteredPath({ category })}>
            <UserText>{category}</UserText>
          </Link>
        </Row>
      )}
      {[...new Set(tags)].map((tag) => (
        <Link key={tag} to={filteredPath({ q: `#${tag}` })}>
          #<UserText>{tag}</UserText>
        </Link>
      ))}
    </>
  );
}
