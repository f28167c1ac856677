import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Pool } from '#client/generated/markets.ts';
import { UserText } from '#ui/text/text.tsx';
import { poolPath } from '../paths.ts';
import { poolTitle } from '../wording.ts';

export function PoolLink({ pool, lines }: { pool: Pool; lines?: number }): ReactNode {
  return (
    <Link to={poolPath(pool.pool_id)}>
      <UserText lines={lines}>{poolTitle(pool)}</UserText>
    </Link>
  );
}
