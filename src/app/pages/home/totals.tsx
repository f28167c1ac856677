import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { useLedgerTime } from '#chain/ledger-time.ts';
import { versionQuery } from '#chain/queries/code.ts';
import { chainQuery, on, type ChainQuery } from '#chain/query.ts';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import { read } from '#client/calls/read.ts';
import type { Chain } from '#client/chain.ts';
import { countOf } from '#client/count-of.ts';
import type { Pool } from '#client/generated/markets.ts';
import { readStakedAgenda } from '#client/markets/agenda.ts';
import { decidedOutcome } from '#client/markets/lifecycle.ts';
import { sumAmounts } from '#client/tokens/amounts.ts';
import { overviewQuery } from '#features/keys/queries.ts';
import { onPools } from '#features/markets/queries.ts';
import { Stat, Stats } from '#ui/data/stat.tsx';
import { Section } from '#ui/layout/page.tsx';
import { poolStatisticsQuery } from './queries.ts';

/** Two requests' worth, which are made again at every stake. */
const MOST_POOLS_ADDED_UP = 100;

function unfinishedPoolsQuery(chain: Chain): ChainQuery<Pool[]> {
  return chainQuery({
    key: ['totals', 'unfinished pools'],
    read: async (cached) =>
      readStakedAgenda(chain, await cached(versionQuery(chain, 'markets')), {
        tasks: ['Resolve', 'ReadPrice', 'Finalize', 'Decide'],
      }),
    refreshOn: [onPools()],
  });
}

function committedQuery(chain: Chain): ChainQuery<bigint> {
  const call = chain.commitments.get_total_value_locked({ asset_address: chain.nativeToken });
  return chainQuery({
    key: ['totals', 'commitments'],
    read: () => read(chain, call),
    refreshOn: [on('commitments')],
  });
}

interface TotalProps {
  label: string;
  hint: string | undefined;
  token?: string;
  value: bigint | undefined;
  isError: boolean;
}

function Total({ label, hint = '', token, value, isError }: TotalProps): ReactNode {
  const { nativeToken } = useChain();
  return (
    <Stat label={label} hint={isError ? '' : hint}>
      {isError ? 'Unavailable' : <TokenAmount token={token ?? nativeToken} value={value} whole />}
    </Stat>
  );
}

/** The contract's own sum includes winnings that wait to be claimed, so the pots are added up here. */
function InPools(): ReactNode {
  const chain = useChain();
  const now = useLedgerTime(60);
  const statistics = useQuery(poolStatisticsQuery(chain));
  const count = statistics.data?.platform_stats.active_events_count;
  const isFew = count !== undefined && count <= MOST_POOLS_ADDED_UP;
  const unfinished = useQuery({ ...unfinishedPoolsQuery(chain), enabled: isFew });
  if (statistics.data && !isFew) {
    return (
      <Total
        label="Held for pools"
        hint="stakes, and unclaimed payouts"
        value={statistics.data.total_value_locked}
        isError={statistics.isError}
      />
    );
  }
  const pots =
    now === undefined
      ? undefined
      : unfinished.data
          ?.filter((pool) => pool.token === chain.nativeToken)
          .filter((pool) => decidedOutcome(pool, now) === undefined)
          .map(({ total_stake }) => total_stake);
  return (
    <Total
      label="In pools now"
      hint={pots && countOf(pots.length, 'undecided pool')}
      value={pots && sumAmounts(pots)}
      isError={statistics.isError || unfinished.isError}
    />
  );
}

export function Totals(): ReactNode {
  const chain = useChain();
  const keys = useQuery(overviewQuery(chain));
  const pools = useQuery(poolStatisticsQuery(chain));
  const committed = useQuery(committedQuery(chain));
  return (
    <Section title="In all" description="Pools and commitments in other tokens are not counted.">
      <Stats>
        <Total
          label="Behind creators"
          hint={keys.data && countOf(keys.data.creator_count, 'creator')}
          token={keys.data?.token.address}
          value={keys.data?.totals.reserves}
          isError={keys.isError}
        />
        <InPools />
        <Total
          label="Staked to date"
          hint="decided pools too"
          value={pools.data?.platform_stats.total_volume}
          isError={pools.isError}
        />
        <Total
          label="Committed"
          hint="not yet settled"
          value={committed.data}
          isError={committed.isError}
        />
      </Stats>
    </Section>
  );
}
