// The price feed (docs/contracts/oracle.md), as far as pools need it.
import { oracleSpec } from '#client/generated/oracle.ts';
import { feed, relayer } from '../cast.ts';
import { DAY, type Model, refuseIf } from '../model.ts';
import { type Move, mover, type Rules } from '../rig/move.ts';

/** Seconds. */
export const PERIOD = 60n;
export const FEED_ASSET: { tag: 'Other'; values: [string] } = { tag: 'Other', values: ['BTC'] };

/** History expires after 30 days, but the latest value is kept for good. */
export function priceAt({ markets, now }: Model, time: bigint): bigint | undefined {
  const record = markets.prices[String(time)];
  if (!record) return undefined;
  const isLatest = Object.values(markets.prices).every(
    ({ postedAt }) => postedAt <= record.postedAt,
  );
  return isLatest || now < record.postedAt + 30n * DAY ? record.value : undefined;
}

const rules = {
  set_epoch_data(model, { value }) {
    const { now, markets } = model;
    const period_start = now - (now % PERIOD);
    refuseIf(model, { AlreadyPosted: String(period_start) in markets.prices });
    markets.prices[String(period_start)] = { value, postedAt: now };
    return { id: Object.keys(markets.prices).length, time: now, value, period_start };
  },
} satisfies Rules<typeof oracleSpec>;

const move = mover(oracleSpec, feed, rules);

export const postPrice = (value: bigint, at?: bigint): Move =>
  move('set_epoch_data', { caller: relayer, value }, relayer, at);
