// Price pools' rules: how they read, and what a feed's settings mean for them.
import type { Chain } from '../chain.ts';
import type { Config } from '../config.ts';
import type { Pool, PriceRule } from '../generated/markets.ts';
import { readAgenda } from '../markets/agenda.ts';
import { priceRuleOf } from '../markets/lifecycle.ts';
import type { Feed } from './feeds.ts';
import { assetSymbol, formatPrice, priceUnit } from './format.ts';

/** The latest that a price may be read after staking closes. */
export const MAX_OBSERVATION_DELAY = 365n * 86_400n;

/** How long Reflector's Pulse can give a past price. SEP-40 has no way to ask a feed. */
export const PULSE_HISTORY_PERIODS = 255;
/** A gap under this share of a pool's life counts as short. */
const SHORT_GAP_PERCENT = 20n;

export interface PricePool {
  pool: Pool;
  rule: PriceRule;
}

/** The first start of a period that is not before `time`. */
export function nextPeriodStart(time: bigint, resolution: number): bigint {
  const length = BigInt(resolution);
  return ((time + length - 1n) / length) * length;
}

/**
 * The time from the close of staking to the reading of the price, when that is so short that the
 * last to stake nearly know the answer.
 */
export function shortGapOf(
  { created_at, end_time }: Pick<Pool, 'created_at' | 'end_time'>,
  observeAt: bigint,
): bigint | undefined {
  const gap = observeAt - end_time;
  return gap * 100n < (observeAt - created_at) * SHORT_GAP_PERCENT ? gap : undefined;
}

/** Stored on the ledger for readers everywhere, so it is in UTC and ignores the writer's locale. */
export function writeQuestion(
  config: Config,
  rule: PriceRule,
  feed: Pick<Feed, 'base' | 'decimals'>,
): string {
  const threshold = formatPrice(rule.threshold, priceUnit(config, feed), { locale: 'en-US' });
  const date = new Date(Number(rule.observe_at) * 1000);
  const [, day, clock] = /^\w+, 0?(.+) (\S+) GMT$/.exec(date.toUTCString()) ?? [];
  const when = `${day} at ${clock?.replace(/:00$/, '')} UTC`;
  return `Will ${assetSymbol(config, rule.asset)} be at or above ${threshold} on ${when}?`;
}

/** Undecided price pools that read their price between `from` and `to`, ends included. */
export async function readOpenPricePools(
  chain: Chain,
  range: { from?: bigint; to?: bigint } = {},
): Promise<PricePool[]> {
  const pools = await readAgenda(chain, { tasks: ['ReadPrice'], ...range });
  return pools.flatMap((pool) => {
    const rule = priceRuleOf(pool);
    return rule ? [{ pool, rule }] : [];
  });
}

/**
 * What becomes of a pool, still to be observed, if its feed's interval is set to `seconds` at `now`:
 * nothing, it is decided by the price of the period around its time, or it gets no price at all.
 */
export function effectOfInterval(
  { pool, rule }: PricePool,
  seconds: number,
  now: bigint,
): 'none' | 'earlierPrice' | 'refund' {
  const periodStart = rule.observe_at - (rule.observe_at % BigInt(seconds));
  if (periodStart === rule.observe_at) return 'none';
  return periodStart > pool.end_time && periodStart > now ? 'earlierPrice' : 'refund';
}
