// Terms for new pools: mostly ordinary, and now and then on or just past one limit.
import type { Asset, MarketParams, Resolver } from '#client/generated/markets.ts';
import { BTC, feed, keys, USD } from '../cast.ts';
import { DAY, HOUR, type Model } from '../model.ts';
import type { Dice } from '../rig/dice.ts';
import { FEED_ASSET, PERIOD } from './feed.ts';

export const THRESHOLD = 1000n;

/** Of `limit` bytes or one more, in letters of two bytes each. */
export const textAround = ({ below }: Dice, limit: number): string =>
  'é'.repeat(limit / 2) + 'x'.repeat(below(2));

const labels = (count: number): string[] => Array.from({ length: count }, (_, n) => `label ${n}`);

function priceRule({ mostly }: Dice, end: bigint): Resolver {
  const nextPeriod = end - (end % PERIOD) + PERIOD;
  const observe_at = mostly(
    nextPeriod,
    nextPeriod + 1n,
    nextPeriod - PERIOD,
    nextPeriod + 365n * DAY,
  );
  const asset = mostly<Asset>(FEED_ASSET, { tag: 'Other', values: ['XLM'] });
  return { tag: 'Price', values: [{ feed, asset, threshold: THRESHOLD, observe_at }] };
}

function oddity(now: bigint, dice: Dice): Partial<MarketParams> {
  const { pick, around } = dice;
  return pick<Partial<MarketParams>>([
    { end_time: pick([around(now), now + 730n * DAY + 1n]) },
    { token: keys },
    { description: textAround(dice, 256) },
    { metadata_url: textAround(dice, 512) },
    { outcomes: pick([labels(1), labels(16), labels(17), ['a', 'a'], ['a', '']]) },
    { outcomes: ['a', textAround(dice, 64)] },
    { category: textAround(dice, 32) },
    { tags: pick([labels(5), labels(6), [''], [textAround(dice, 32)]]) },
    { min_stake: -1n },
    { dispute_window: around(pick([HOUR, 7n * DAY])) },
  ]);
}

export function draftParams({ now }: Model, dice: Dice): MarketParams {
  const { pick, below, chance, amount } = dice;
  // A step takes 5 seconds. The long-lived pools outlast a jump to the end of a dispute window.
  const end_time = now + BigInt(pick([100 + below(150), 100 + below(150), 3 * 3600 + below(60)]));
  const isByPrice = chance(0.3);
  return {
    end_time,
    token: pick([USD, USD, BTC]),
    description: 'Will it?',
    metadata_url: '',
    outcomes: labels(isByPrice ? 2 : pick([2, 2, 3])),
    category: pick(['sport', 'weather']),
    tags: [],
    min_stake: chance(0.2) ? amount(1000n) : 0n,
    dispute_window: pick([0n, HOUR, HOUR, HOUR]),
    holders_only: chance(0.15),
    resolver: isByPrice ? priceRule(dice, end_time) : { tag: 'Operator' },
    ...(chance(0.25) && oddity(now, dice)),
  };
}
