// What the app asks, with the costly choices well represented: the longest lists and later pages.
import type { SandboxConfig } from '#cli/sandbox-deployment.ts';
import { creatorSorts, periods, poolSorts, rankingKinds } from '#client/indexer/params.ts';
import { poolStatuses } from '#client/indexer/replies.ts';
import type { Random } from '#testing/random.ts';
import { accounts, EVENT_SECONDS, popular, sizesFor, words } from './activity.ts';
import { START_TIME } from './pages.ts';

/** By a name for the row. Each gives an endpoint with its query string. */
export function questions(
  config: SandboxConfig,
  random: Random,
  events: number,
): Map<string, () => string> {
  const sizes = sizesFor(events);
  const one = (...choices: string[]): string => random.pick(choices);
  const page = (): string => `limit=24&offset=${24 * popular(random, 20)}`;
  const account = (): string => accounts[popular(random, sizes.accounts)] ?? '';
  const creator = (): string => accounts[popular(random, popular(random, sizes.creators))] ?? '';
  const since = (): number => START_TIME + random.below(events * EVENT_SECONDS);
  const search = (): string =>
    `search=${one('', one(...words), `${one(...words)}+${one(...words)}`)}`;
  const typed = (text: string): string => text.slice(0, 1 + random.below(text.length));
  const closing = (): string =>
    one(
      `closesAfter=${since()}`,
      `closesBefore=${since()}`,
      `closesAfter=${since()}&closesBefore=${since()}`,
    );
  const chart = (): string =>
    one(
      `trades/${creator()}`,
      `stakes/${random.below(sizes.pools)}`,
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
  const each = (name: string, choices: readonly string[], rest: () => string) =>
    choices.map((choice) => [`${name}=${choice}`, () => `${name}=${choice}&${rest()}`] as const);
  const anyPools = (): string => `pools?${page()}&sort=${one(...poolSorts)}`;
  const feeds = (name: string, feed: () => string) =>
    [`events?feed=${name}`, () => `events?${page()}&feed=${feed()}`] as const;
  return new Map([
    ...each('creators?sort', creatorSorts, () => `${page()}&${search()}`),
    [
      'creators?search',
      () =>
        `creators?limit=24&sort=${one(...creatorSorts)}&search=${typed(one(...words, creator()))}`,
    ],
    ...each('pools?sort', poolSorts, () => `${page()}&${search()}&${poolFilter()}`),
    ...each('pools?sort', ['pressing'], () => 'status=Active&limit=12'),
    ['pools?search', () => `${anyPools()}&search=${one('', 'will+the+')}${typed(one(...words))}`],
    ['pools?closesAfter', () => `${anyPools()}&${closing()}`],
    ...each(
      'rankings?by',
      rankingKinds,
      () => `${page()}&period=${one(...periods)}&minBets=${one('', '5')}`,
    ),
    ['trends', () => `trends?creators=${Array.from({ length: 24 }, creator).join()}`],
    ['holders', () => `holders?${page()}&creator=${creator()}`],
    [
      'commitments',
      () => `commitments?${page()}&${one('', 'status=active', `owner=${account()}`)}`,
    ],
    ['profit', () => `profit?account=${account()}`],
    ['totals', () => 'totals'],
    feeds('activity', () => one('activity', chart())),
    feeds('account', () => `${one('account', 'account', 'withdrawals')}/${account()}`),
    ['series', () => `series?feed=${chart()}&since=${since()}`],
  ]);
}
