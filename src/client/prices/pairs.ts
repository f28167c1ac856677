// Our own oracles, one for each pair that the config names.
import { bind, type Contract } from '../calls/contract.ts';
import { read } from '../calls/read.ts';
import type { Chain } from '../chain.ts';
import type { Config } from '../config.ts';
import { oracleSpec, type PairInfo } from '../generated/oracle.ts';

export const MIN_INTERVAL_SECONDS = 5;
export const MAX_INTERVAL_SECONDS = 86_400;

export interface Pair extends PairInfo {
  address: string;
}

export interface Quote {
  /** In the feed's decimals. */
  price: bigint;
  time: bigint;
}

/** SEP-40's part of the interface also works on anyone else's feed. */
export const oracleAt = (address: string): Contract<typeof oracleSpec> => bind(oracleSpec, address);

/** The pair's name in the config, or undefined for someone else's feed. */
export function ownPairName({ oracles }: Config, address: string): string | undefined {
  return Object.keys(oracles).find((name) => oracles[name] === address);
}

export const pairLabel = (pairName: string): string => pairName.replace('_', '/');

export async function readPair(chain: Chain, address: string): Promise<Pair> {
  return { ...(await read(chain, oracleAt(address).get_pair_info())), address };
}

export function latestQuote(pair: Pair): Quote | undefined {
  return pair.last_epoch === 0 ? undefined : { price: pair.last_value, time: pair.last_time };
}

/** The rule of the contract's `get_price`. */
export function isStale({ time }: Quote, intervalSeconds: number, now: bigint): boolean {
  return now > time + 2n * BigInt(intervalSeconds);
}
