// What the app asks, with the costly choices well represented: the longest lists and later pages.
import type { SandboxConfig } from '#cli/sandbox-deployment.ts';
import { creatorSorts, periods, poolSorts, rankingKinds } from '#client/indexer/params.ts';
import { type Endpoint, poolStatuses } from '#client/indexer/replies.ts';
import type { Random } from '#testing/random.ts';
import { accounts, CREATORS, POOLS, popular, words } from './activity.ts';
import { START_TIME } from './pages.ts';

/** Each gives a query string. */
export function questions(config: SandboxConfig, random: Random): Record<Endpoint, () => string> {
  const one = (...choices: string[]): string => random.pick(choices);
  const page = (): string => `limit=24&offset=${24 * popular(random, 20)}`;
  const account = (): string => accounts[popular(random, accounts.length)] ?? '';
  const creator = (): string => accounts[popular(random, popular(random, CREATORS))] ?? '';
  const search = (): string =>
    `search=${one('', one(...words), `${one(...words)}+${one(...words)}`)}`;
  const chart = (): string =>
    one(
      `trades/${creator()}`,
      `stakes/${random.below(POOLS)}`,
      `prices/${config.oracles.BTC_USDT}`,
    );
  const poolFilter = (): string =>
    one(
      '',
      `status=${one(...poolStatuses)}`,
      `category=${one(...words)}`,
      `tag=${one(...words)}`,
      `creator=${creator()}`,
    );
  return {
    creators: () => `${page()}&${search()}&sort=${one(...creatorSorts)}`,
    holders: () => `${page()}&creator=${creator()}`,
    pools: () => `${page()}&${search()}&${poolFilter()}&sort=${one(...poolSorts)}`,
    rankings: () =>
      `${page()}&by=${one(...rankingKinds)}&period=${one(...periods)}&minBets=${one('', '5')}`,
    commitments: () => `${page()}&${one('', 'status=active', `owner=${account()}`)}`,
    profit: () => `account=${account()}`,
    totals: () => '',
    events: () => `${page()}&feed=${one('activity', `account/${account()}`, chart())}`,
    series: () => `feed=${chart()}&since=${START_TIME + random.below(4_000_000)}`,
  };
}
