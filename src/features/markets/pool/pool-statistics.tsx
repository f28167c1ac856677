import type { ReactNode } from 'react';
import { DollarValue } from '#chain/views/dollar-value.tsx';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import type { Pool } from '#client/generated/markets.ts';
import { Stat, Stats } from '#ui/data/stat.tsx';

export function PoolStatistics({ pool }: { pool: Pool }): ReactNode {
  const { token, total_stake: pot, participant_count: participants } = pool;
  return (
    <Stats>
      <Stat label="Pot" hint={<DollarValue token={token} value={pot} />}>
        <TokenAmount token={token} value={pot} />
      </Stat>
      <Stat label="Participants">{participants.toLocaleString()}</Stat>
      <Stat label="Average stake">
        <TokenAmount token={token} value={pot / BigInt(participants || 1)} />
      </Stat>
    </Stats>
  );
}
