import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { chainQuery, on, type ChainQuery } from '#chain/query.ts';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import type { Call } from '#client/calls/contract.ts';
import { read } from '#client/calls/read.ts';
import type { Chain } from '#client/chain.ts';
import { overviewQuery } from '#features/keys/queries.ts';
import { Stat, Stats } from '#ui/data/stat.tsx';

function totalQuery<T>(
  chain: Chain,
  contract: 'markets' | 'commitments',
  call: Call<T>,
): ChainQuery<T> {
  return chainQuery({
    key: ['totals', contract],
    read: () => read(chain, call),
    refreshOn: [on(contract)],
  });
}

function count(amount: number | bigint | undefined, noun: string): string {
  if (amount === undefined) return '';
  return `${amount.toLocaleString()} ${noun}${Number(amount) === 1 ? '' : 's'}`;
}

/** Running sums that the contracts keep. Different tokens are never added, so these are XLM only. */
export function Totals(): ReactNode {
  const chain = useChain();
  const { nativeToken } = chain;
  const keys = useQuery(overviewQuery(chain));
  const markets = useQuery(totalQuery(chain, 'markets', chain.markets.get_dashboard_statistics()));
  const committed = useQuery(
    totalQuery(
      chain,
      'commitments',
      chain.commitments.get_total_value_locked({ asset_address: nativeToken }),
    ),
  );

  const xlm = (value: bigint | undefined, isError: boolean): ReactNode =>
    value === undefined && isError ? (
      'Unavailable'
    ) : (
      <TokenAmount token={nativeToken} value={value} maxFractionDigits={0} />
    );
  const pools = markets.data?.platform_stats;
  return (
    <Stats>
      <Stat label="Behind creators" hint={count(keys.data?.creator_count, 'creator')}>
        {xlm(keys.data?.totals.reserves, keys.isError)}
      </Stat>
      <Stat label="In pools now" hint={count(pools?.active_events_count, 'undecided pool')}>
        {xlm(markets.data?.total_value_locked, markets.isError)}
      </Stat>
      <Stat label="Staked to date" hint={count(markets.data?.active_user_count, 'participant')}>
        {xlm(pools?.total_volume, markets.isError)}
      </Stat>
      <Stat label="Committed" hint="locked for a time">
        {xlm(committed.data, committed.isError)}
      </Stat>
    </Stats>
  );
}
