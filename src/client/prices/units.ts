// What a feed's prices are counted in, which never changes.
import * as codec from '../calls/codec.ts';
import { decodeEach } from '../calls/decode-each.ts';
import type { Chain } from '../chain.ts';
import { RpcError } from '../errors/errors.ts';
import { type Asset, oracleSpec } from '../generated/oracle.ts';
import type { Instance } from '../ledger/instances.ts';
import { type Feed, readFeed } from './feeds.ts';
import { ownPairName, readPair } from './pairs.ts';

type Unit = Pick<Feed, 'base' | 'decimals'>;

/** For a feed that fails, so that its pools can still be listed and refunded. */
const RAW_UNIT: Unit = { base: { tag: 'Other', values: ['of the feed’s units'] }, decimals: 0 };

const storedPair = codec.tuple<[string, Unit]>(
  codec.symbol,
  codec.struct<Unit>({
    base: codec.variants<Asset>({ Stellar: [codec.address], Other: [codec.symbol] }),
    decimals: codec.u32,
  }),
);

const unitsByChain = new WeakMap<Chain, Map<string, Promise<Unit>>>();

function unitsOf(chain: Chain): Map<string, Promise<Unit>> {
  const units = unitsByChain.get(chain) ?? new Map<string, Promise<Unit>>();
  unitsByChain.set(chain, units);
  return units;
}

/** An oracle that runs this release's code keeps its unit in its instance, which saves asking. */
export function noteUnit(chain: Chain, address: string, { wasmHash, storage }: Instance): void {
  if (wasmHash !== oracleSpec.wasmHash) return;
  const stored = storage.filter(({ key }) => key.equals(codec.symbol.encode('pair')));
  for (const [version, unit] of decodeEach(stored, ({ val }) => storedPair.decode(val))) {
    if (version === 'V1') unitsOf(chain).set(address, Promise.resolve(unit));
  }
}

/** Asks each feed once. */
export function readUnit(chain: Chain, feed: string): Promise<Unit> {
  const units = unitsOf(chain);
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
