import { readHidden } from '#client/access/hiding.ts';
import type { Chain } from '#client/chain.ts';
import { priceRuleOf, stageOf } from '#client/markets/lifecycle.ts';
import { readNewestPools } from '#client/markets/reads.ts';

export interface Step {
  title: string;
  text: string;
  /** The demo account to act as. */
  account: string;
  path: string;
}

const POOLS_CONSIDERED = 30;

/** Open to anyone with XLM, decided by an operator, and the first to close: a skip then ends no other like it. */
export async function findTourPool(chain: Chain): Promise<bigint | undefined> {
  const hidden = readHidden(chain).then(({ pools }) => pools);
  const [{ items }, { latestLedgerCloseTime }] = await Promise.all([
    readNewestPools(chain, { offset: 0, limit: POOLS_CONSIDERED }, hidden),
    chain.rpc.getHealth(),
  ]);
  return items
    .filter((pool) => stageOf(pool, BigInt(latestLedgerCloseTime)) === 'open')
    .filter((pool) => pool.token === chain.nativeToken && !pool.holders_only && !priceRuleOf(pool))
    .toSorted((a, b) => Number(a.end_time - b.end_time))[0]?.pool_id;
}

function poolSteps(poolId: bigint | undefined): Step[] {
  if (poolId === undefined) {
    const text =
      'No open pool suits the tour, so ask a question of your own. Then take the tour again to stake on it.';
    return [{ title: 'Open a pool', text, account: 'user2', path: '/markets/new' }];
  }
  const path = `/markets/${poolId}`;
  return [
    {
      title: 'Stake on an outcome',
      text: 'Pick an outcome and type an amount. You see what you would win before you sign.',
      account: 'user2',
      path,
    },
    {
      title: 'Skip to the close',
      text: 'Press Skip time in the bar above, then “To this pool’s close”.',
      account: 'user2',
      path,
    },
    {
      title: 'Decide the pool',
      text: 'You are the operator now. Once the pool has closed, choose the outcome that you staked on, and sign.',
      account: 'operator',
      path: `/admin?tab=pools&pool=${poolId}`,
    },
    {
      title: 'Claim your winnings',
      text: 'Press Claim. If the outcome can still be disputed, Skip time to the end of that first.',
      account: 'user2',
      path,
    },
  ];
}

export function tourSteps(poolId: bigint | undefined): Step[] {
  return [
    {
      title: 'Back a creator',
      text: 'Open a creator and buy a few keys. Most cost more as more are bought, and you can always sell.',
      account: 'user2',
      path: '/creators',
    },
    ...poolSteps(poolId),
    {
      title: 'Keep a commitment',
      text: 'Lock 100 XLM, Skip time to its unlock, and settle. The tokens come back, with any yield.',
      account: 'user3',
      path: '/commitments',
    },
  ];
}
