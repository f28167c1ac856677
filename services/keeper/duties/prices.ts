import { assetSymbol } from '#client/prices/format.ts';
import { postPriceIntent } from '#client/prices/intents.ts';
import { type Pair, readPair } from '#client/prices/pairs.ts';
import { formatPlainAmount, minAmount } from '#client/tokens/amounts.ts';
import type { Duty, DutyContext } from '../duty.ts';
import { findConsensus, type Panel } from '../sources/consensus.ts';

/** The admin may shorten the interval at any time. */
const RECHECK_SECONDS = 30n;
/** A quote that has waited longer than this to be signed is dropped for a new one. */
const QUOTE_LIFETIME_MS = 30_000;

export function priceDuty(
  context: DutyContext,
  oracle: { name: string; address: string },
  panel: Panel,
): Duty {
  const { chain, account, logger, signal } = context;
  let warnings: string[] = [];

  async function post(pair: Pair): Promise<void> {
    const { decimals } = pair;
    const asset = assetSymbol(chain.config, pair.asset);
    const base = assetSymbol(chain.config, pair.base);
    const consensus = await findConsensus(panel, { asset, base, decimals }, signal);
    warnings = consensus.warnings;
    const intent = postPriceIntent(pair, { relayer: account, value: consensus.price });
    try {
      const { id } = await context.send(intent, AbortSignal.timeout(QUOTE_LIFETIME_MS));
      const price = formatPlainAmount(consensus.price, decimals);
      logger.info({ pair: oracle.name, epoch: id, price }, 'Posted a price');
    } catch (error) {
      // Another keeper, or this one before a restart, may have got there first.
      if ((await readPair(chain, oracle.address)).last_epoch === pair.last_epoch) throw error;
    }
  }

  return {
    name: oracle.name,
    async run({ time }) {
      const pair = await readPair(chain, oracle.address);
      if (pair.relayer !== account) {
        throw new Error(`The relayer is ${pair.relayer}, not this keeper's account.`);
      }
      if (time < pair.next_post_at) {
        const nextAt = minAmount(pair.next_post_at, time + RECHECK_SECONDS);
        return {
          nextAt,
          warnings,
          figures: { last_price_timestamp_seconds: Number(pair.last_time) },
        };
      }
      await post(pair);
      return { warnings };
    },
  };
}
