import type { Chain } from '#client/chain.ts';
import { type Pair, readPair } from '#client/prices/pairs.ts';
import { type ChainQuery, chainQuery, on, type Trigger } from '../query.ts';

export const onOracle = (address: string): Trigger =>
  on('oracle', (_event, emitter) => emitter === address);

export function pairQuery(chain: Chain, address: string): ChainQuery<Pair> {
  return chainQuery({
    key: ['prices', 'pair', address],
    read: () => readPair(chain, address),
    refreshOn: [onOracle(address)],
  });
}
