// A price pool's question, from its rule alone. Its maker may have written anything.
import type { Chain } from '../chain.ts';
import { RpcError } from '../errors/errors.ts';
import type { PriceRule } from '../generated/markets.ts';
import { type Feed, readFeed } from './feeds.ts';
import { ownPairName, readPair } from './pairs.ts';
import { writeQuestion } from './rules.ts';

type Unit = Pick<Feed, 'base' | 'decimals'>;

/** For a feed that fails, so that its pools can still be listed and refunded. */
const RAW_UNIT: Unit = { base: { tag: 'Other', values: ['of the feed’s units'] }, decimals: 0 };

const unitsByChain = new WeakMap<Chain, Map<string, Promise<Unit>>>();

/** Asks each feed once. */
function readUnit(chain: Chain, feed: string): Promise<Unit> {
  const units = unitsByChain.get(chain) ?? new Map<string, Promise<Unit>>();
  unitsByChain.set(chain, units);
  const readOnce = ownPairName(chain.config, feed) ? readPair : readFeed;
  const unit =
    units.get(feed) ??
    readOnce(chain, feed).catch((error: unknown) => {
      units.delete(feed);
      if (error instanceof RpcError) throw error;
      return RAW_UNIT;
    });
  units.set(feed, unit);
  return unit;
}

export async function readQuestion(chain: Chain, rule: PriceRule): Promise<string> {
  return writeQuestion(chain.config, rule, await readUnit(chain, rule.feed));
}
