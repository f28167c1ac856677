import { type ChainQuery, chainQuery, on } from '#chain/query.ts';
import type { Chain } from '#client/chain.ts';
import { type Moment, type Place, readMoments } from './skip/moments.ts';

export function momentsQuery(chain: Chain, { pathname, search }: Place): ChainQuery<Moment[]> {
  return chainQuery({
    key: ['moments', pathname, search],
    read: () => readMoments(chain, { pathname, search }),
    refreshOn: [on('markets'), on('commitments')],
  });
}
