import { KeyRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Pool } from '#client/generated/markets.ts';
import { Badge } from '#ui/data/badge.tsx';
import { UserText } from '#ui/text/text.tsx';
import { StageBadge } from '../parts/stage-badge.tsx';
import { filteredPath } from '../paths.ts';

export function PoolMeta({ pool, now }: { pool: Pool; now: bigint }): ReactNode {
  const { category, tags } = pool;
  return (
    <>
      <StageBadge pool={pool} now={now} />
      {pool.holders_only && <Badge icon={KeyRound}>Key holders only</Badge>}
      <span>Pool {String(pool.pool_id)}</span>
      {category.trim() && (
        <Link to={filteredPath({ category })}>
          <UserText>{category}</UserText>
        </Link>
      )}
      {[...new Set(tags)].map((tag) => (
        <Link key={tag} to={filteredPath({ tag })}>
          #<UserText>{tag}</UserText>
        </Link>
      ))}
    </>
  );
}
