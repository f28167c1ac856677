import { useQuery } from '@tanstack/react-query';
import { type Hidden, readHidden } from '#client/access/hiding.ts';
import type { Chain } from '#client/chain.ts';
import { useChain } from '../context.ts';
import { type ChainQuery, chainQuery, on } from '../query.ts';

export const onHiding = on('access', ({ name }) => name === 'HiddenSetEvent');

export function hiddenQuery(chain: Chain): ChainQuery<Hidden> {
  return chainQuery({
    key: ['access', 'hidden'],
    read: () => readHidden(chain),
    refreshOn: [onHiding],
  });
}

/** Undefined until it is known. */
export function useHidden(): Hidden | undefined {
  return useQuery(hiddenQuery(useChain())).data;
}
