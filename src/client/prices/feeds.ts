// Any SEP-40 feed, ours or another's, as a price pool sees it.
import { Role } from '../access/roles.ts';
import { read } from '../calls/read.ts';
import type { Chain } from '../chain.ts';
import { ClientError } from '../errors/errors.ts';
import type { PriceRule } from '../generated/markets.ts';
import type { Asset } from '../generated/oracle.ts';
import { oracleAt, type Pair, type Quote } from './pairs.ts';

const MAX_LISTED_FEEDS = 50;
/** An i128 has no more digits than this. */
const MAX_DECIMALS = 38;

export interface Feed {
  address: string;
  assets: Asset[];
  base: Asset;
  decimals: number;
  /** Seconds in a period. */
  resolution: number;
}

export async function readListedFeeds(chain: Chain): Promise<string[]> {
  const call = chain.access.get_role_members({
    role: Role.Feed,
    cursor: 0,
    limit: MAX_LISTED_FEEDS,
  });
  return (await read(chain, call)).items;
}

export function feedOf({ address, asset, base, decimals, epoch_interval }: Pair): Feed {
  return { address, assets: [asset], base, decimals, resolution: epoch_interval };
}

export async function readFeed(chain: Chain, address: string): Promise<Feed> {
  const feed = oracleAt(address);
  const [assets, base, decimals, resolution] = await Promise.all([
    read(chain, feed.assets()),
    read(chain, feed.base()),
    read(chain, feed.decimals()),
    read(chain, feed.resolution()),
  ]);
  if (decimals > MAX_DECIMALS || resolution === 0) {
    throw new ClientError('This feed reports decimals or a resolution that no price can have.');
  }
  return { address, assets, base, decimals, resolution };
}

export async function readLatestQuote(
  chain: Chain,
  address: string,
  asset: Asset,
): Promise<Quote | undefined> {
  const record = await read(chain, oracleAt(address).lastprice({ asset }));
  return record && { price: record.price, time: record.timestamp };
}

/** The price that `resolve_by_oracle` would use now, if there is one. */
export async function readObservedPrice(
  chain: Chain,
  { feed, asset, observe_at }: PriceRule,
  endTime: bigint,
): Promise<bigint | undefined> {
  const record = await read(chain, oracleAt(feed).price({ asset, timestamp: observe_at }));
  return record && record.timestamp > endTime ? record.price : undefined;
}
